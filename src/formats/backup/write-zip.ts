/** fflate's zips end at 4 GB and 65,535 files, and pass through memory. This one is Zip64, made of the Blobs themselves. */
import { deflateSync } from 'fflate';
import type { Bytes } from '../gzip.ts';
import { crc32, crcOfBlob } from '../crc.ts';
import { OVERFLOW, SIGNATURES } from '../zip-directory.ts';

export interface ZipEntry {
  path: string;
  /** Strings are compressed. */
  data: string | Blob;
}

const UTF8_NAMES = 0x800;
const VERSION = 45;

type Field = [bytes: 2 | 4 | 8, value: number];

function record(...fields: Field[]): Bytes {
  const view = new DataView(new ArrayBuffer(fields.reduce((sum, [size]) => sum + size, 0)));
  let at = 0;
  for (const [size, value] of fields) {
    if (size === 2) view.setUint16(at, value, true);
    else if (size === 4) view.setUint32(at, value, true);
    else view.setBigUint64(at, BigInt(value), true);
    at += size;
  }
  return new Uint8Array(view.buffer);
}

const zip64Extra = (values: number[]): Bytes =>
  values.length
    ? record([2, 1], [2, 8 * values.length], ...values.map((value): Field => [8, value]))
    : record();

function dosTime(date: Date): Field[] {
  const day = (Math.max(0, date.getFullYear() - 1980) << 9) | ((date.getMonth() + 1) << 5) | date.getDate();
  return [
    [2, (date.getHours() << 11) | (date.getMinutes() << 5)],
    [2, day],
  ];
}

async function packed(
  data: string | Blob,
): Promise<{ body: Bytes | Blob; method: number; crc: number; size: number; stored: number }> {
  if (typeof data !== 'string')
    return { body: data, method: 0, crc: await crcOfBlob(data), size: data.size, stored: data.size };
  const bytes = new TextEncoder().encode(data);
  const body = deflateSync(bytes, { level: 3 });
  return { body, method: 8, crc: crc32(bytes), size: bytes.length, stored: body.length };
}

/** `wideFrom` is the size from which the 64-bit fields are used. */
export async function writeZip(
  entries: readonly ZipEntry[],
  onProgress?: (fraction: number) => void,
  wideFrom = OVERFLOW,
): Promise<Blob> {
  const parts: BlobPart[] = [];
  const directory: Bytes[] = [];
  const time = dosTime(new Date());
  let offset = 0;
  for (const [index, { path, data }] of entries.entries()) {
    const name = new TextEncoder().encode(path);
    const { body, method, crc, size, stored } = await packed(data);
    const sizes = size >= wideFrom ? [size, stored] : [];
    const shared = (extra: Bytes): Field[] => [
      [2, VERSION],
      [2, UTF8_NAMES],
      [2, method],
      ...time,
      [4, crc],
      [4, sizes.length ? OVERFLOW : stored],
      [4, sizes.length ? OVERFLOW : size],
      [2, name.length],
      [2, extra.length],
    ];
    const isFar = offset >= wideFrom;
    const [near, far] = [zip64Extra(sizes), zip64Extra(isFar ? [...sizes, offset] : sizes)];
    const header = record([4, SIGNATURES.local], ...shared(near));
    parts.push(header, name, near, body);
    const place: Field[] = [
      [2, 0],
      [2, 0],
      [2, 0],
      [4, 0],
      [4, isFar ? OVERFLOW : offset],
    ];
    directory.push(record([4, SIGNATURES.central], [2, VERSION], ...shared(far), ...place), name, far);
    offset += header.length + name.length + near.length + stored;
    if (index % 64 === 0) onProgress?.(index / entries.length);
  }
  const [count, length] = [entries.length, directory.reduce((sum, part) => sum + part.length, 0)];
  const isWide = count >= 0xffff || offset + length >= wideFrom;
  if (isWide) {
    directory.push(
      record(
        [4, SIGNATURES.end64],
        [8, 44],
        [2, VERSION],
        [2, VERSION],
        [8, 0],
        [8, count],
        [8, count],
        [8, length],
        [8, offset],
      ),
      record([4, SIGNATURES.locator], [4, 0], [8, offset + length], [4, 1]),
    );
  }
  const short: Field = [2, Math.min(count, 0xffff)];
  directory.push(
    record([4, SIGNATURES.end], [4, 0], short, short, [4, length], [4, isWide ? OVERFLOW : offset], [2, 0]),
  );
  return new Blob([...parts, ...directory], { type: 'application/zip' });
}
