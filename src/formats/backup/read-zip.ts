/** Reads a zip of any size piece by piece, and checks each file against its CRC. */
import { inflateSync } from 'fflate';
import type { Bytes } from '../gzip.ts';
import { crc32, crcOfBlob } from './crc.ts';
import { backupProblems } from './problems.ts';
import { OVERFLOW, SIGNATURES } from './write-zip.ts';

interface Listed {
  method: number;
  crc: number;
  size: number;
  stored: number;
  offset: number;
}

const WINDOW = 2 ** 22;
const END_BYTES = 22;
const wide = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

export class ZipReader {
  readonly entries = new Map<string, Listed>();
  private window = { from: 0, buffer: new ArrayBuffer(0) };

  constructor(private readonly file: Blob) {}

  /** Fills `entries`. Rejects if the file has no sound directory. */
  async list(): Promise<void> {
    const from = Math.max(0, this.file.size - 0x10100);
    const tail = await this.view(from, this.file.size - from);
    let end = tail.byteLength - END_BYTES;
    while (tail.getUint32(end, true) !== SIGNATURES.end) end--;
    let [length, offset] = [tail.getUint32(end + 12, true), tail.getUint32(end + 16, true)];
    if (end >= 20 && tail.getUint32(end - 20, true) === SIGNATURES.locator) {
      const end64 = await this.view(wide(tail, end - 12), 56);
      [length, offset] = [wide(end64, 40), wide(end64, 48)];
    }
    const view = await this.view(offset, length);
    for (let at = 0; at < length;) {
      if (view.getUint32(at, true) !== SIGNATURES.central) throw backupProblems.damaged();
      const [name, extra, comment] = [28, 30, 32].map((field) => view.getUint16(at + field, true));
      let field = at + 46 + name;
      while (field < at + 46 + name + extra && view.getUint16(field, true) !== 1)
        field += 4 + view.getUint16(field + 2, true);
      field -= 4;
      const [size, stored, start] = [24, 20, 42]
        .map((place) => view.getUint32(at + place, true))
        .map((value) => (value === OVERFLOW ? wide(view, (field += 8)) : value));
      const path = new TextDecoder().decode(new Uint8Array(view.buffer, view.byteOffset + at + 46, name));
      const [method, crc] = [view.getUint16(at + 10, true), view.getUint32(at + 16, true)];
      this.entries.set(path.replaceAll('\\', '/'), { method, crc, size, stored, offset: start });
      at += 46 + name + extra + comment;
    }
  }

  /** A large file that is not compressed comes as a slice of the zip, and takes no memory. */
  async read(path: string): Promise<Bytes | Blob> {
    const entry = this.entries.get(path);
    if (!entry) throw backupProblems.damaged();
    const header = await this.view(entry.offset, 30);
    const start = entry.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
    if (!entry.method && entry.size > WINDOW) {
      const slice = this.file.slice(start, start + entry.size);
      if ((await crcOfBlob(slice)) !== entry.crc) throw backupProblems.damaged();
      return slice;
    }
    const view = await this.view(start, entry.stored);
    const stored = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
    const bytes = entry.method ? inflateSync(stored, { out: new Uint8Array(entry.size) }) : stored.slice();
    if (crc32(bytes) !== entry.crc) throw backupProblems.damaged();
    return bytes;
  }

  private async view(from: number, length: number): Promise<DataView<ArrayBuffer>> {
    if (from < this.window.from || from + length > this.window.from + this.window.buffer.byteLength)
      this.window = {
        from,
        buffer: await this.file.slice(from, from + Math.max(length, WINDOW)).arrayBuffer(),
      };
    return new DataView(this.window.buffer, from - this.window.from, length);
  }
}
