import { unzipSync } from 'fflate';
import { Problem } from '#core/problem.ts';
import { crc32 } from './crc.ts';
import type { Bytes } from './gzip.ts';
import { importProblems } from './import/problems.ts';
import { findDirectory, readDirectory } from './zip-directory.ts';

export const MAX_FILE_BYTES = 200 * 2 ** 20;
export const MAX_ARCHIVE_BYTES = 2 ** 30;
const MAX_ENTRIES = 50_000;

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;

/** What has been unpacked so far. Archives within an archive share one. */
export interface Unpacked {
  bytes: number;
  entries: number;
}

/** fflate checks none, and a changed byte would pass for a changed letter. */
function checkSums({ buffer, byteOffset, byteLength }: Uint8Array, files: Uint8Array[]): void {
  const { offset, length } = findDirectory(new DataView(buffer, byteOffset, byteLength), 0);
  const sums = new Set(
    readDirectory(new DataView(buffer, byteOffset + offset, length)).map(({ crc }) => crc),
  );
  if (!files.every((file) => sums.has(crc32(file)))) throw importProblems.damagedArchive();
}

/** The files of a zip by their paths. The limits are checked before anything is unpacked. */
export function readZip(
  zip: Uint8Array,
  unpacked: Unpacked = { bytes: 0, entries: 0 },
  largestFile = MAX_FILE_BYTES,
): Map<string, Bytes> {
  try {
    let largest = 0;
    unzipSync(zip, {
      filter({ originalSize }) {
        if (++unpacked.entries > MAX_ENTRIES) throw importProblems.tooManyEntries();
        if ((unpacked.bytes += originalSize) > MAX_ARCHIVE_BYTES) throw importProblems.archiveTooLarge();
        largest = Math.max(largest, originalSize);
        return false;
      },
    });
    if (largest > largestFile) throw importProblems.fileTooLarge();
    const files = Object.entries(unzipSync(zip, { filter: ({ name }) => !name.endsWith('/') }));
    checkSums(
      zip,
      files.map(([, bytes]) => bytes),
    );
    return new Map(files.map(([name, bytes]) => [name.replaceAll('\\', '/'), bytes]));
  } catch (error) {
    throw error instanceof Problem ? error : importProblems.damagedArchive();
  }
}

/** The path that a relative link means, from the file that holds it. */
export function resolvePath(from: string, link: string): string {
  const path = from.split('/').slice(0, -1);
  let decoded = link;
  try {
    decoded = decodeURIComponent(link);
  } catch {
    // A bare percent sign stands for itself.
  }
  for (const step of decoded.split('/')) {
    if (step === '..') path.pop();
    else if (step && step !== '.') path.push(step);
  }
  return path.join('/');
}
