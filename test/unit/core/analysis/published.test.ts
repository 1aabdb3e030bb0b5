import { expect, it } from 'vitest';
import { buildLetterText } from '#core/analysis/letter-text.ts';
import { findRepeats } from '#core/analysis/pairs.ts';
import { atbash } from '#core/analysis/patterns.ts';
import { Reading } from '#core/analysis/reading.ts';
import { study } from '#core/analysis/study.ts';
import { tabulate } from '#core/analysis/tables.ts';
import { usualSystem } from '#core/gematria/systems.ts';
import { parseOsis, toOsis } from '#core/references/osis.ts';
import { resolveReference } from '#core/references/resolve.ts';
import { lettersOf } from '#core/text/letters.ts';
import { loadBooks, loadStream, textInfo } from '../../../support/packs.ts';

const stream = await loadStream('wlc');
const text = buildLetterText((await loadBooks('wlc')).map((book) => book.data));
const counting = { system: usualSystem('hebrew') };
const tanakh = new Reading(text, { span: { from: 0, to: stream.length } });
const part = (range) =>
  new Reading(text, { span: stream.span(resolveReference(textInfo('wlc'), parseOsis(range))) });
const codes = (letters) => letters.map((letter) => text.alphabet.indexOf(letter));
const verseAt = (position) => toOsis(stream.place(position));
const versesOf = (query) => Array.from(study(tanakh, query, counting, { limit: 1000 }).from, verseAt);

it('has the same letters as the stream', () => {
  expect(text.alphabet).toEqual(stream.data.alphabet);
  expect(Buffer.from(text.codes.buffer).equals(Buffer.from(stream.data.codes.buffer))).toBe(true);
});

it('gives the words, letters and values of Deuteronomy 13', async () => {
  const koren = buildLetterText((await loadBooks('koren', ['Deut'])).map((book) => book.data));
  const span = (await loadStream('koren', ['Deut'])).span(parseOsis('Deut.13.1-Deut.13.3'));
  const { columns } = tabulate(new Reading(koren, { span }), 'verse', counting, { limit: 9 });
  expect([columns.word, columns.letters, columns.value].map((column) => column.join(' '))).toEqual([
    '16 12 15',
    '56 41 61',
    '5538 2249 3894',
  ]);
});

it('finds by value', () => {
  expect(study(part('Gen'), { kind: 'value', value: 26, unit: 'word' }, counting, { limit: 0 }).total).toBe(
    183,
  );
  expect(versesOf({ kind: 'value', value: 2701, unit: 'verse' })[0]).toBe('Gen.1.1');
});

it('counts the palindromic words, and finds the longest verse', () => {
  const { from, to } = study(tanakh, { kind: 'palindrome', least: 5, fit: 'whole' }, counting, {
    limit: 1e5,
    distinct: 'spellings',
  });
  expect(new Set(Array.from(from, (start, hit) => stream.slice({ from: start, to: to[hit] }))).size).toBe(32);
  const { columns } = tabulate(tanakh, 'verse', counting, { limit: 1, order: 'letters', descending: true });
  expect([verseAt(columns.from[0]), columns.letters[0], columns.word[0]]).toEqual(['Esth.8.9', 193, 43]);
});

it('finds the acrostics of the name, and Sheshach', () => {
  const acrostic = {
    kind: 'acrostic',
    spellings: [codes([...'יהוה'])],
    unit: 'word',
    nth: 1,
    fromEnd: false,
  };
  expect(versesOf(acrostic)).toEqual(expect.arrayContaining(['Esth.5.4', 'Ps.96.11']));
  expect(versesOf({ kind: 'letters', word: codes(atbash(lettersOf('בבל'))), fit: 'whole' })).toContain(
    'Jer.25.26',
  );
});

it('finds the chapters that the Bible has twice', () => {
  const { rows } = findRepeats(tanakh, 8, 1e5);
  const chapterAt = (position) => verseAt(position).replace(/\.\d+$/, '');
  const pairs = Array.from(
    { length: rows.length / 5 },
    (_, row) => `${chapterAt(rows[row * 5])} ${chapterAt(rows[row * 5 + 2])}`,
  );
  expect(pairs).toEqual(expect.arrayContaining(['2Kgs.19 Isa.37', 'Ps.14 Ps.53']));
});
