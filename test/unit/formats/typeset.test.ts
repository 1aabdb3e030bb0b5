import { expect, it } from 'vitest';
import { alignChapter } from '#core/references/align.ts';
import { versification } from '#core/references/schemes.ts';
import { Book } from '#core/text/book.ts';
import { buildBook } from '#core/text/build-book.ts';
import { USUAL_DISPLAY } from '#core/words/display.ts';
import { HtmlWriter } from '#formats/passages/html.ts';
import { addUnit } from '#formats/passages/model.ts';
import { MARKDOWN_SIGNS, PlainWriter } from '#formats/passages/plain.ts';
import { RtfWriter } from '#formats/passages/rtf.ts';
import { rowsHtml } from '#formats/typeset/rows-html.ts';
import { loadBook, textInfo } from '../../support/packs.ts';

const column = (text, book) => ({ text, book, scheme: versification(text.versification) });
const wordsOf = (html) =>
  html
    .replace(/<bdi class="aside number">.*?&nbsp;|<[^>]+>/g, '')
    .replaceAll('&#39;', "'")
    .replace(/\s+/g, ' ')
    .trim();

function set(columns, chapter, display = {}, keep = () => true) {
  const rows = alignChapter(columns, chapter).filter(keep);
  return rowsHtml(
    { columns, chapter, rows },
    { display: { ...USUAL_DISPLAY, ...display }, tools: {}, linkTo: (osis) => `#/read/${osis}` },
  );
}

it.each([
  ['kjv', 'Gen', 1],
  ['web', 'Job', 3],
  ['sblgnt', 'John', 1],
])('sets exactly the words of %s %s %i', async (id, name, chapter) => {
  const book = await loadBook(id, name);
  const { from, to } = book.unitsOfChapter(chapter);
  const verses = Array.from({ length: to - from }, (_, step) => book.text(from + step));
  expect(wordsOf(set([column(textInfo(id), book)], chapter))).toBe(verses.join(' ').replace(/\s+/g, ' '));
});

it.each([
  ['both', 'הארץ הוצא [היצא] אתך'],
  ['ketiv', 'הארץ הוצא אתך'],
  ['qere', 'הארץ היצא אתך'],
])('shows %s of a qere', async (qere, words) => {
  const html = set(
    [column(textInfo('wlc'), await loadBook('wlc', 'Gen'))],
    8,
    { qere, points: false, accents: false },
    ({ kjv }) => kjv.verse === 17,
  );
  expect(wordsOf(html)).toContain(words);
});

const marks = [
  { kind: 'label', from: 0, to: 0, text: '1-2', last: 2 },
  { kind: 'heading', from: 0, to: 0, text: '<i>' },
  { kind: 'note', from: 7, to: 7, text: '<u> {note}' },
  { kind: 'link', from: 12, to: 20, text: 'John.3.16' },
];
const own = new Book(buildBook('Gen', [{ chapter: 1, verse: 1, text: '<b>*a*\\ see Joh 3,16 é', marks }]));

it('keeps joined verses, notes and links, and leaves a user’s markup as text', async () => {
  const html = set(
    [column({ ...textInfo('kjv'), id: 'own' }, own), column(textInfo('kjv'), await loadBook('kjv', 'Gen'))],
    1,
  );
  expect(html).not.toMatch(/<[biu]>/);
  for (const part of [
    '>1-2<',
    'In verse 1, above',
    '<a href="#/read/John.3.16">Joh 3,16</a>',
    '&lt;u&gt; {note}',
  ])
    expect(html).toContain(part);
});

it.each([
  [new PlainWriter(MARKDOWN_SIGNS), ['**1** \\<b\\>\\*a\\*\\\\[^1]', '[^1]: \\<u\\> {note}']],
  [new HtmlWriter(USUAL_DISPLAY, '<t>'), ['<title>&lt;t&gt;', '<h3>&lt;i&gt;</h3>', '&lt;b&gt;*a*']],
  [new RtfWriter(USUAL_DISPLAY), ['*a*\\\\{\\super\\chftn}', '\\{note\\}', '\\u233?']],
])('exports a user’s text as text: %#', (writer, parts) => {
  const paragraphs = [];
  addUnit(paragraphs, own, 0, marks, { ...USUAL_DISPLAY, numbers: true, verseALine: false, label: '1' });
  writer.add({ text: textInfo('kjv'), isSeparated: false, paragraphs });
  for (const part of parts) expect(writer.finish()).toContain(part);
});
