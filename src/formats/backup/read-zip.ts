/** Reads a zip of any size piece by piece, and checks each file against its CRC. */
import { inflateSync } from 'fflate';
import type { Bytes } from '../gzip.ts';
import { crc32, crcOfBlob } from '../crc.ts';
import { backupProblems } from './problems.ts';
import { findDirectory, readDirectory, TAIL_BYTES, type Listed } from '../zip-directory.ts';

const WINDOW = 2 ** 22;

export class ZipReader {
  readonly entries = new Map<string, Listed>();
  private window = { from: 0, buffer: new ArrayBuffer(0) };

  constructor(private readonly file: Blob) {}

  /** Fills `entries`. Rejects if the file has no sound directory. */
  async list(): Promise<void> {
    const from = Math.max(0, this.file.size - TAIL_BYTES);
    const { offset, length } = findDirectory(await this.view(from, this.file.size - from), from);
    for (const entry of readDirectory(await this.view(offset, length))) this.entries.set(entry.path, entry);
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
