import { chunksOf } from './chunks.ts';

export type Bytes = Uint8Array<ArrayBuffer>;

/** By way of a Blob and a Response, the bytes would be copied to the browser's main process and back. */
async function pipe(
  bytes: Bytes,
  { readable, writable }: CompressionStream | DecompressionStream,
): Promise<Bytes> {
  const writer = writable.getWriter();
  // The reader is told of a failure too.
  Promise.all([writer.write(bytes), writer.close()]).catch(() => undefined);
  const pieces: Bytes[] = [];
  for await (const piece of chunksOf(readable)) pieces.push(piece);
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

export const gzip = (bytes: Bytes): Promise<Bytes> => pipe(bytes, new CompressionStream('gzip'));
export const gunzip = (bytes: Bytes): Promise<Bytes> => pipe(bytes, new DecompressionStream('gzip'));
