import { createHash } from 'node:crypto';
import { TORAH_BOOKS } from '#core/references/books.ts';
import { fold } from '#core/text/fold.ts';
import { tokenize } from '#core/text/tokenize.ts';
import type { UnitDraft } from '#core/text/types.ts';
import { spliceUnit } from '#core/text/unit-writer.ts';
import { aleppo } from './aleppo.ts';
import { lettersOfBooks } from './hebrew.ts';
import { expectFigure, type Recipe } from './recipe.ts';

/** The Aleppo spelling, and Koren's. The new words have points but no accents. */
const CHANGES: Partial<Record<string, [string, string]>> = {
  'Gen.4.13': ['מנשא', 'מִנְּשׂוֹא'],
  'Gen.7.11': ['מעינת', 'מַעְיְנוֹת'],
  'Gen.9.29': ['ויהיו', 'וַיְהִי'],
  'Exod.25.31': ['תעשה', 'תֵּיעָשֶׂה'],
  'Exod.28.26': ['האפד', 'הָאֵפוֹד'],
  'Num.1.17': ['בשמת', 'בְּשֵׁמוֹת'],
  'Num.10.10': ['חדשיכם', 'חָדְשֵׁכֶם'],
  'Num.22.5': ['בער', 'בְּעוֹר'],
  'Deut.23.2': ['דכא', 'דַּכָּה'],
  'Deut.32.6': ['ה ליהוה', 'הַלְיהֹוָה'],
};

function respell(book: string, unit: UnitDraft): UnitDraft {
  const osis = `${book}.${unit.chapter}.${unit.verse}`;
  const change = CHANGES[osis];
  if (!change) return unit;
  const [before, after] = change;
  const words = tokenize(unit.text);
  const extraWords = before.split(' ').length - 1;
  const matches = words
    .slice(extraWords)
    .map(({ to }, index) => ({ from: words[index].from, to }))
    .filter(({ from, to }) => fold(unit.text.slice(from, to)) === fold(before));
  expectFigure(`places of ${before} in ${osis}`, matches.length, 1);
  // The first letter is replaced apart from the rest, so that a large one (Deut 32:6) keeps its mark.
  const { from, to } = matches[0];
  const firstLetter = (word: string): string => /^.\p{M}*/u.exec(word)?.[0] ?? '';
  const split = from + firstLetter(unit.text.slice(from)).length;
  const restReplaced = spliceUnit(unit, { from: split, to }, after.slice(firstLetter(after).length));
  return spliceUnit(restReplaced, { from, to: split }, firstLetter(after));
}

const sha256 = (letters: string): string => createHash('sha256').update(letters).digest('hex');

export const koren: Recipe = {
  info: {
    ...aleppo.info,
    id: 'koren',
    title: 'Torah in the Koren spelling',
    abbreviation: 'Koren',
    credit:
      'Miqra according to the Masorah, by Seth (Avi) Kadish, with ten words changed to the Koren spelling.',
  },
  read: () =>
    new Map(
      TORAH_BOOKS.map((book) => [book, (aleppo.read().get(book) ?? []).map((unit) => respell(book, unit))]),
    ),
  check(books) {
    const letters = books.map((book) => lettersOfBooks([book]));
    expectFigure(
      'koren letters',
      letters.map(({ length }) => length).join(),
      '78064,63529,44790,63530,54892',
    );
    expectFigure(
      'koren Genesis SHA-256',
      sha256(letters[0]),
      '2f6657ba6870cb9e95f1263152bb040d4e9fc8e23457d33099d2ffc1e5a48dcd',
    );
    expectFigure(
      'koren Torah SHA-256',
      sha256(letters.join('')),
      '9692eb34eca2f7a10f6e828d04b3dac50d5b0b688bf1d74d6936a6bd2fb92be4',
    );
  },
};
