import type { StringColumn } from '#core/text/types.ts';
import { numbersOf } from '#core/words/word.ts';
import type { Bytes } from '#formats/gzip.ts';
import { decodeBook } from '#formats/pack.ts';
import { expose } from './bridge.ts';

let books: { forms: StringColumn; lemmas: StringColumn }[] = [];

const api = {
  async load(packs: Bytes[]): Promise<void> {
    books = (await Promise.all(packs.map(decodeBook))).map(({ forms, lemmas }) => ({ forms, lemmas }));
  },

  /** How many words of each book have a Strong's number, or a folded form. */
  count(column: 'forms' | 'lemmas', key: string): number[] {
    return books.map(({ [column]: { strings, ids } }) => {
      const matches = strings.map((value) =>
        column === 'forms' ? value === key : numbersOf(value).includes(key),
      );
      return ids.reduce((sum, id) => sum + Number(matches[id]), 0);
    });
  },
};

export type UsageApi = typeof api;
expose(api);
