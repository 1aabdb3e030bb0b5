import { buildLetterStream, type LetterStreamData } from '#core/text/letter-stream.ts';
import type { LetterOptions } from '#core/text/letters.ts';
import type { Bytes } from '#formats/gzip.ts';
import { decodeBook } from '#formats/pack.ts';
import { expose, transfer } from './bridge.ts';

const api = {
  async build(packs: Bytes[], options: LetterOptions): Promise<LetterStreamData> {
    const stream = buildLetterStream(await Promise.all(packs.map(decodeBook)), options);
    return transfer(stream, [stream.codes.buffer]);
  },
};

export type LettersApi = typeof api;
expose(api);
