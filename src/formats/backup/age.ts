/** A file under a password, as age-encryption.org/v1 defines it. */
import { openingOf } from '../opening.ts';
import { backupProblems } from './problems.ts';

const OPENING = 'age-encryption.org/v1';
const PIECES_AT_ONCE = 256;

export const opensAsAge = (opening: string): boolean => opening.startsWith(OPENING);
export const isAgeFile = async (file: Blob): Promise<boolean> => opensAsAge(await openingOf(file));

/** In Blobs of a few megabytes, which the browser may move to the disk. */
async function collect(stream: ReadableStream<Uint8Array>): Promise<Blob> {
  const [reader, blobs] = [stream.getReader(), [] as Blob[]];
  let pieces: BlobPart[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if (pieces.push(next.value.slice()) < PIECES_AT_ONCE) continue;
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
