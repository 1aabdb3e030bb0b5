import { buildLetterText, type LetterText } from '#core/analysis/letter-text.ts';
import { vocabularyOf, type Vocabulary } from '#core/analysis/vocabulary.ts';
import type { GlossedWord } from '#core/analysis/word-list.ts';
import { buildLetterStream, type LetterStreamData } from '#core/text/letter-stream.ts';
import type { LetterOptions } from '#core/text/letters.ts';
import type { Lexicon } from '#core/text/resources.ts';
import type { Bytes } from '#formats/gzip.ts';
import { decodeBook, decodeJson } from '#formats/pack.ts';
import { expose, transfer } from './bridge.ts';

const api = {
  async build(packs: Bytes[], options: LetterOptions): Promise<LetterStreamData> {
    const stream = buildLetterStream(await Promise.all(packs.map(decodeBook)), options);
    return transfer(stream, [stream.codes.buffer]);
  },

  async buildText(
    packs: Bytes[],
    withStream: boolean,
  ): Promise<{ letterText: LetterText; stream?: LetterStreamData }> {
    const books = await Promise.all(packs.map(decodeBook));
    const letterText = buildLetterText(books);
    const buffers = [letterText.codes.buffer, letterText.traits.buffer];
    if (!withStream) return transfer({ letterText }, buffers);
    const stream = buildLetterStream(books, { keepFinals: false, keepSpaces: false });
    return transfer({ letterText, stream }, [...buffers, stream.codes.buffer]);
  },

  async vocabulary(kind: Vocabulary, packs: Bytes[], lexicon?: Bytes): Promise<GlossedWord[]> {
    return vocabularyOf(
      kind,
      await Promise.all(packs.map(decodeBook)),
      lexicon ? await decodeJson<Lexicon>(lexicon) : {},
    );
  },
};

export type LettersApi = typeof api;
expose(api);
