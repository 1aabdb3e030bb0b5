import { cleanLines, decodeAs, detectEncoding, utf16Of, type Detected } from '../encoding.ts';
import type { Bytes } from '../gzip.ts';
import { PIECE_BYTES, sliceOf } from '../text-stream.ts';
import { isZip, MAX_ARCHIVE_BYTES, MAX_FILE_BYTES, readZip, type Unpacked } from '../zip.ts';
import { importProblems } from './problems.ts';
import type { Corrections, Importer, SourceFile } from './types.ts';

/** A file as the user gave it. */
export interface GivenFile {
  name: string;
  blob: Blob;
}

export interface OpenedFile extends SourceFile, Detected {
  /** Where it is left on disk, and `bytes` is only its opening. */
  unloaded?: Blob;
  /** It is taken for UTF-8 until a byte speaks against that, which spares most files a second pass. */
  isAssumed?: boolean;
}

const HEAD_BYTES = 16_000;
const MAX_NESTED_ARCHIVES = 3;
/** What systems and editors leave in folders. */
const LITTER = /(^|\/)(\.[^/]*|__MACOSX|Thumbs\.db|desktop\.ini|~\$[^/]*)(\/|$)/i;

const isOneDocument = (entries: Map<string, Bytes>): boolean =>
  ['mimetype', '[Content_Types].xml', 'word/document.xml', 'META-INF/container.xml'].some((name) =>
    entries.has(name),
  );

function isText(bytes: Bytes): boolean {
  const start = bytes.subarray(0, 2000);
  if (String.fromCharCode(...start.subarray(0, 5)) === '%PDF-') return false;
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  return utf16Of(bytes) !== undefined || controls <= 1 + start.length / 200;
}

const headOf = (bytes: Bytes, encoding: string): string =>
  cleanLines(decodeAs(bytes.subarray(0, HEAD_BYTES), encoding));

async function* open(
  name: string,
  bytes: Bytes,
  corrections: (name: string) => Corrections,
  unpacked: Unpacked,
  depth: number,
): AsyncGenerator<OpenedFile, void, void> {
  const binary = { name, bytes, head: '', encoding: 'utf-8', isGuess: false };
  if (isZip(bytes)) {
    if (depth >= MAX_NESTED_ARCHIVES) throw importProblems.tooDeep(MAX_NESTED_ARCHIVES);
    const entries = readZip(bytes, unpacked);
    if (isOneDocument(entries)) return yield { ...binary, entries };
    for (const [path, inner] of entries) {
      if (!LITTER.test(path)) yield* open(`${name}/${path}`, inner, corrections, unpacked, depth + 1);
    }
  } else if (isText(bytes)) {
    const { encoding } = corrections(name);
    const detected = encoding ? { encoding, isGuess: false } : await detectEncoding(bytes);
    yield { name, bytes, ...detected, head: headOf(bytes, detected.encoding) };
  } else yield binary;
}

/** A long file that an importer will stream. */
async function openUnloaded(
  { name, blob }: GivenFile,
  corrections: Corrections,
  importers: Importer[],
): Promise<OpenedFile | undefined> {
  // A note's attachment is kept whole, whatever it holds.
  if (blob.size <= PIECE_BYTES || corrections.asNotes) return undefined;
  const bytes = await sliceOf(blob, 0, HEAD_BYTES);
  const known = corrections.encoding ?? utf16Of(bytes);
  const encoding = known ?? 'utf-8';
  const file = { name, bytes, head: headOf(bytes, encoding), encoding, isGuess: false };
  for (const importer of importers.filter(({ streams }) => streams))
    if ((await importer.gather([file], () => corrections)).length)
      return { ...file, unloaded: blob, isAssumed: !known };
  return undefined;
}

/** The file, or the files in it if it is an archive. */
export async function openFile(
  { name, blob }: GivenFile,
  corrections: (name: string) => Corrections,
  importers: Importer[],
): Promise<OpenedFile[]> {
  if (name.includes('/') && LITTER.test(name)) return [];
  if (blob.size > MAX_FILE_BYTES) {
    if (!isZip(await sliceOf(blob, 0, 4))) throw importProblems.fileTooLarge();
    if (blob.size > MAX_ARCHIVE_BYTES) throw importProblems.archiveTooLarge();
  }
  const unloaded = await openUnloaded({ name, blob }, corrections(name), importers);
  if (unloaded) return [unloaded];
  const files = [];
  const bytes = new Uint8Array(await blob.arrayBuffer());
  for await (const file of open(name, bytes, corrections, { bytes: 0, entries: 0 }, 0)) files.push(file);
  return files;
}
