import { expect, it } from 'vitest';
import { buildBook } from '#core/text/build-book.ts';
import { buildLetterStream, LetterStream } from '#core/text/letter-stream.ts';

const books = [
  buildBook('A', [
    { chapter: 1, verse: 1, text: 'שָׁלוֹם־לְךָ׃' },
    { chapter: 1, verse: 2, text: '12' },
    { chapter: 2, verse: 1, text: 'Ab, c.' },
  ]),
  buildBook('B', [{ chapter: 1, verse: 1, text: 'λόγος' }]),
];
const streamOf = (options) => new LetterStream(buildLetterStream(books, options));
const whole = (stream) => stream.slice({ from: 0, to: stream.length });

it('folds finals and drops spaces, unless asked to keep them', () => {
  expect(whole(streamOf({}))).toBe('שלומלכabcλογοσ');
  expect(whole(streamOf({ keepFinals: true }))).toBe('שלוםלךabcλογος');
  expect(whole(streamOf({ keepSpaces: true }))).toBe('שלומ לכ ab c λογοσ');
});

it('converts between positions and verses, past a verse with no letters', () => {
  const stream = streamOf({});
  expect(stream.place(5)).toEqual({ book: 'A', chapter: 1, verse: 1, unit: 0, offset: 5 });
  expect(stream.place(6)).toEqual({ book: 'A', chapter: 2, verse: 1, unit: 2, offset: 0 });
  expect(stream.place(13)).toMatchObject({ book: 'B', unit: 0, offset: 4 });
  expect(stream.span({ first: stream.place(7), last: stream.place(9) })).toEqual({ from: 6, to: 14 });
});

it('ends a range at its last letter, not at the space after it', () => {
  const stream = streamOf({ keepSpaces: true });
  expect(stream.slice(stream.span({ first: stream.place(0), last: stream.place(0) }))).toBe('שלומ לכ');
});
