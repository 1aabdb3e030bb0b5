/** How an importer gets the text of its files. The reading notes the encoding, and is warned of doubt or damage. */
import { cleanLines, countBadCharacters, decodeAs } from '../encoding.ts';
import { decodeInPieces, detectInPieces, sliceOf } from '../text-stream.ts';
import { importProblems, importWarnings } from './problems.ts';
import type { OpenedFile } from './sources.ts';
import type { Corrections, ReadContext, Reading } from './types.ts';

/** A file has turned out to be in another encoding, which it now names. It must be read again. */
export class WrongEncoding extends Error {}

async function checkAssumption(file: OpenedFile): Promise<void> {
  if (!file.isAssumed || !file.unloaded) return;
  Object.assign(file, await detectInPieces(file.unloaded, file.bytes), { isAssumed: false });
  if (file.encoding !== 'utf-8') throw new WrongEncoding();
}

export function decodingFor(
  reading: Reading,
  corrections: Corrections,
  warn: ReadContext['warn'],
): Pick<ReadContext, 'decode' | 'stream'> {
  function encodingOf({ encoding: detected, isGuess, bytes }: OpenedFile, usual?: string): string {
    // A few accents cannot tell two Western code pages apart, so there the format's own decides.
    const prefersUsual = isGuess && usual && !/[a-z][é-ê]/.test(decodeAs(bytes, 'windows-1252'));
    const encoding = corrections.encoding ?? (prefersUsual ? usual : detected);
    if (!reading.encoding || encoding !== 'utf-8') reading.encoding = encoding;
    if (isGuess && !corrections.encoding) warn(importWarnings.guessedEncoding(encoding));
    return encoding;
  }

  function reportDamage(badCount: number, lastText: string, lastByte: number | undefined): void {
    // 0xbd ends a replacement character that the file itself spells out.
    if (lastText.endsWith('\ufffd') && lastByte !== 0xbd) throw importProblems.cutShort();
    if (badCount) warn(importWarnings.badCharacters(badCount));
  }

  return {
    decode(source, usualEncoding) {
      const file = source as OpenedFile;
      const encoding = encodingOf(file, usualEncoding);
      const text = cleanLines((encoding === file.encoding && file.decoded) || decodeAs(file.bytes, encoding));
      reportDamage(countBadCharacters(text), text, file.bytes.at(-1));
      return text;
    },

    async *stream(source) {
      const file = source as OpenedFile;
      const content = file.unloaded ?? file.bytes;
      let [badCount, lastText] = [0, ''];
      for await (const piece of decodeInPieces(content, encodingOf(file))) {
        badCount += countBadCharacters((lastText = piece.text));
        if (badCount) await checkAssumption(file);
        yield piece;
      }
      if (badCount) reportDamage(badCount, lastText, (await sliceOf(content, -1)).at(0));
    },
  };
}
