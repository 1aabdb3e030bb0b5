/** A file under a password, as age-encryption.org/v1 defines it. */
import { chunksOf } from '../chunks.ts';
import { openingOf } from '../opening.ts';
import { backupProblems } from './problems.ts';

const OPENING = 'age-encryption.org/v1';
const PIECES_AT_ONCE = 256;

export const opensAsAge = (opening: string): boolean => opening.startsWith(OPENING);
export const isAgeFile = async (file: Blob): Promise<boolean> => opensAsAge(await openingOf(file));

/** In Blobs of a few megabytes, which the browser may move to the disk. */
async function collect(stream: ReadableStream<Uint8Array>): Promise<Blob> {
  const blobs: Blob[] = [];
  let pieces: BlobPart[] = [];
  for await (const chunk of chunksOf(stream)) {
    if (pieces.push(chunk.slice()) < PIECES_AT_ONCE) continue;
    blobs.push(new Blob(pieces));
    pieces = [];
  }
  return new Blob([...blobs, ...pieces], { type: 'application/octet-stream' });
}

export async function encryptFile(file: Blob, password: string): Promise<Blob> {
  const encrypter = new (await import('age-encryption')).Encrypter();
  encrypter.setPassphrase(password);
  return collect(await encrypter.encrypt(file.stream()));
}

export async function decryptFile(file: Blob, password: string): Promise<Blob> {
  const decrypter = new (await import('age-encryption')).Decrypter();
  decrypter.addPassphrase(password);
  try {
    return await collect(await decrypter.decrypt(file.stream()));
  } catch (error) {
    throw String(error).includes('no identity matched')
      ? backupProblems.wrongPassword()
      : backupProblems.damaged();
  }
}
