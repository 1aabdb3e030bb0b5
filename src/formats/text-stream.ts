/** A file's text piece by piece, with the result that encoding.ts gives for the whole of it. */
import { chunksOf } from './chunks.ts';
import {
  countBadCharacters,
  countGoodCharacters,
  decodeAs,
  detectCodePage,
  hasUtf8Mark,
  isMostlyUtf8,
  sampleAround,
  withLineFeeds,
  type Detected,
} from './encoding.ts';
import type { Bytes } from './gzip.ts';

export const PIECE_BYTES = 2 ** 20;
/** These may be part of a line end, or the end of a DOS file. The next piece tells. */
const UNDECIDED_ENDS = ['\r\r', '\r', '\x1a'];

export interface Piece {
  text: string;
  /** How much of the file has been read, from 0 to 1. */
  fraction: number;
}

export const sliceOf = async (source: Blob | Bytes, from: number, to?: number): Promise<Bytes> =>
  source instanceof Blob
    ? new Uint8Array(await source.slice(from, to).arrayBuffer())
    : source.subarray(from, to);

/** A Blob's stream is filled while the worker parses, which separate slices are not. */
async function* piecesOf(source: Blob | Bytes, most = PIECE_BYTES): AsyncGenerator<Bytes, void, void> {
  for await (const chunk of source instanceof Blob ? chunksOf(source.stream()) : [source])
    for (let at = 0; at < chunk.length; at += most) yield chunk.subarray(at, at + most);
}

export async function* decodeInPieces(
  source: Blob | Bytes,
  encoding: string,
  pieceBytes = PIECE_BYTES,
): AsyncGenerator<Piece, void, void> {
  const size = source instanceof Blob ? source.size : source.length;
  const decoder = encoding === 'ibm850' ? undefined : new TextDecoder(encoding);
  let [held, read] = ['', 0];
  for await (const bytes of piecesOf(source, pieceBytes)) {
    read += bytes.length;
    const text = held + (decoder?.decode(bytes, { stream: true }) ?? decodeAs(bytes, encoding));
    held = UNDECIDED_ENDS.find((end) => text.endsWith(end)) ?? '';
    yield { text: withLineFeeds(text.slice(0, text.length - held.length)), fraction: read / size };
  }
  const rest = held + (decoder?.decode() ?? '');
  if (rest && rest !== '\x1a') yield { text: withLineFeeds(rest), fraction: 1 };
}

async function countAsUtf8(file: Blob, count: (text: string) => number): Promise<number> {
  let sum = 0;
  for await (const { text } of decodeInPieces(file, 'utf-8')) sum += count(text);
  return sum;
}

async function firstBeyondAscii(file: Blob): Promise<number> {
  let before = 0;
  for await (const bytes of piecesOf(file)) {
    const found = bytes.findIndex((byte) => byte > 127);
    if (found >= 0) return before + found;
    before += bytes.length;
  }
  return 0;
}

/** For a file that is not UTF-16. It takes up to three passes. */
export async function detectInPieces(file: Blob, opening: Bytes): Promise<Detected> {
  const bad = hasUtf8Mark(opening) ? 0 : await countAsUtf8(file, countBadCharacters);
  if (!bad || isMostlyUtf8(bad, await countAsUtf8(file, countGoodCharacters)))
    return { encoding: 'utf-8', isGuess: false };
  return detectCodePage(opening, await sliceOf(file, ...sampleAround(await firstBeyondAscii(file))));
}
