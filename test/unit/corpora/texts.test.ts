// The recipes check their counts as they build. These are the traps that a count would not show.
import { expect, it } from 'vitest';
import { fold } from '#core/text/fold.ts';
import { letterSpans } from '#core/text/letters.ts';
import { decodeJson } from '#formats/pack.ts';
import { loadBooks, loadStream, loadVerse, readPack } from '../../support/packs.ts';

const bare = (text) => fold(text, { keepFinals: true });

it.each([
  ['wlc', 'Gen.8.17', 'הוצא', 'היצא'],
  ['wlc', 'Gen.30.11', 'בגד', 'בא גד'],
  ['wlc', 'Ruth.3.5', '', 'אלי'],
  ['wlc', 'Ruth.3.12', 'אם', ''],
  ['aleppo', 'Gen.36.5', 'יעיש', 'יעוש'],
  ['aleppo', 'Gen.30.11', 'בגד', 'בא גד'],
  ['aleppo', 'Ruth.3.5', '', 'אלי'],
  ['aleppo', 'Ruth.3.12', 'אם', ''],
  ['aleppo', 'Isa.9.6', 'לם רבה', 'למרבה'],
  ['aleppo', 'Isa.36.12', 'שיניהם', 'מימי רגליהם'],
  ['aleppo', 'Job.7.5', 'וגיש', 'וגוש'],
])('keeps the written form in %s %s, and the read form beside it', async (id, osis, written, read) => {
  const { text, marks } = await loadVerse(id, osis);
  const pairs = marks
    .filter(({ kind }) => kind === 'qere')
    .map((mark) => [bare(text.slice(mark.from, mark.to)), bare(mark.text)]);
  expect(pairs).toContainEqual([written, read]);
});

it('has nearly the same words in the two codices, so no read form was left in or taken out', async () => {
  const wordsOf = async (id) => (await loadBooks(id)).map((book) => book.data.tokenStarts.length);
  const [aleppo, wlc] = [await wordsOf('aleppo'), await wordsOf('wlc')];
  // They differ in a few divided names, and in two verses of Joshua.
  expect(Math.max(...aleppo.map((count, book) => Math.abs(count - wlc[book])))).toBeLessThan(30);
});

it('counts large letters, and tags words with lemmas', async () => {
  const { text, marks, book, unit } = await loadVerse('wlc', 'Deut.6.4');
  expect(marks.filter(({ kind }) => kind === 'large').map(({ from, to }) => text.slice(from, to))).toEqual([
    'ע',
    'ד',
  ]);
  expect(book.tokens(unit)[0]).toMatchObject({ form: 'שמע', lemma: 'H8085', morph: 'HVqv2ms' });
  expect((await loadVerse('wlc', 'Gen.1.1')).book.dividers(0)).toHaveLength(4);
});

it('keeps layout and apparatus out of the words', async () => {
  const strays = {
    kjv: /[#[\]]/,
    sblgnt: /[\u2e00-\u2e05\d]/,
    aleppo: /(?!\u200d)[^\u0591-\u05ea \n]/,
    wlc: /[^\u0591-\u05ea \n]/,
    web: /\n\n/,
  };
  for (const [id, stray] of Object.entries(strays)) {
    for (const { data } of await loadBooks(id)) {
      expect(stray.exec(data.text)?.[0], `${id} ${data.id}`).toBeUndefined();
      expect(/ {2}|^ | $/m.exec(data.text)?.index, `${id} ${data.id}`).toBeUndefined();
    }
  }
  expect((await loadVerse('kjv', 'Ps.3.1')).marks[0]).toMatchObject({
    kind: 'title',
    text: expect.stringContaining('Absalom'),
  });
});

it.each([
  ['aleppo', 'Isa.66.25'],
  ['aleppo', 'Eccl.12.15'],
  ['web', 'Luke.17.36'],
  ['sblgnt', 'John.8.1'],
])('%s has no %s', async (id, osis) => expect(await loadVerse(id, osis)).toBeUndefined());

it.each([
  ['koren', 'Deut'],
  ['sblgnt', 'John'],
  ['web', 'Ruth'],
])('finds each letter of %s %s again in its word', async (id, name) => {
  const [book] = await loadBooks(id, [name]);
  const written = Array.from(book.data.verses, (_, unit) =>
    book
      .tokens(unit)
      .flatMap(({ text }) => letterSpans(text).map(({ from, to }) => fold(text.slice(from, to)))),
  );
  const stream = await loadStream(id, [name]);
  expect(written.flat().join('') === stream.slice({ from: 0, to: stream.length })).toBe(true);
});

it('packs the dictionaries and the cross references', async () => {
  expect((await decodeJson(readPack('strongs/greek'))).G3056.lemma.normalize()).toBe('λόγος');
  expect((await decodeJson(readPack('strongs/hebrew'))).H1.definition).toContain('father');
  expect((await decodeJson(readPack('crossrefs/Gen')))['1.1'].split(' ')).toContain('John.1.1');
});
