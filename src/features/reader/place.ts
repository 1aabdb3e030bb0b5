import type { VerseRange } from '#core/references/osis.ts';
import type { TextInfo } from '#core/text/types.ts';
import { library } from '#services/library.svelte.ts';
import { preference } from '#services/preferences.svelte.ts';
import { findBook, readReference, resolveReference } from '#services/references.ts';

export const preferredTexts = preference<string[]>('reader.texts', ['kjv', 'wlc']);
export const lastPlace = preference('reader.place', 'Gen.1');

/** The original texts stand in for each other, so that one choice reads on from Malachi into Matthew. */
const STAND_INS: Partial<Record<string, string[]>> = {
  wlc: ['sblgnt'],
  aleppo: ['sblgnt'],
  koren: ['aleppo', 'sblgnt'],
  sblgnt: ['wlc'],
};

export interface Place {
  /** The texts that can show the book. The first one numbers the verses. */
  shown: TextInfo[];
  /** The chosen texts that lack the book, and have no stand-in. */
  absent: TextInfo[];
  range: VerseRange;
  /** Whether the reference names verses, and not just a book or chapter. */
  hasVerses: boolean;
}

/** Works out what a reference and a choice of texts mean, or throws a problem that says what exists. */
export function findPlace(ref: string, textIds: readonly string[]): Place {
  const reference = readReference(ref);
  const withBook = (id: string): TextInfo | undefined =>
    [id, ...(STAND_INS[id] ?? [])]
      .map((other) => library.text(other))
      .find((text) => findBook(text, reference.first.book));
  const shown = [...new Set(textIds.flatMap((id) => withBook(id) ?? []))];
  return {
    shown,
    absent: textIds.filter((id) => !withBook(id)).map((id) => library.text(id)),
    range: resolveReference(shown.at(0) ?? library.text(textIds[0]), reference),
    hasVerses: reference.first.verse !== undefined,
  };
}
