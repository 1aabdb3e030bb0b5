import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { alignChapter } from '#core/references/align.ts';
import { parseVerse, toOsis } from '#core/references/osis.ts';
import { versification } from '#core/references/schemes.ts';
import { loadBook, textInfo } from '../../../support/packs.ts';

const columnsOf = (texts, book) =>
  Promise.all(
    texts.map(async (id) => ({
      book: await loadBook(id, book),
      scheme: versification(textInfo(id).versification),
    })),
  );

function describeCell(cell, { book }) {
  if (cell.kind !== 'verses') return cell.kind;
  return cell.pieces
    .map(({ unit, half = '' }) => `${book.address(unit).chapter}:${book.address(unit).verse}${half}`)
    .join('+');
}

async function rows(texts, book, chapter) {
  const columns = await columnsOf(texts, book);
  return alignChapter(columns, chapter).map(({ cells }) =>
    cells.map((cell, at) => describeCell(cell, columns[at])).join(' | '),
  );
}

it.each([
  ['kjv wlc', 'Ps', 51, ['title | 51:1+51:2', '51:1 | 51:3']],
  ['kjv wlc', 'Ps', 23, ['title | blank', '23:1 | 23:1']],
  ['kjv wlc', 'Mal', 4, ['4:1 | 3:19']],
  ['kjv wlc', 'Isa', 64, ['64:1 | 63:19b', '64:2 | 64:1']],
  ['wlc kjv', 'Isa', 63, ['63:19a | 63:19', '63:19b | 64:1']],
  ['wlc kjv', 'Neh', 7, ['7:67 | 7:67', 'gap | 7:68', '7:68 | 7:69']],
  ['aleppo wlc', 'Josh', 21, ['gap | 21:36', 'gap | 21:37', '21:36 | 21:38']],
  ['koren wlc', 'Num', 26, ['26:1 | 25:19+26:1']],
  ['web kjv', 'Acts', 8, ['gap | 8:37', '8:38 | 8:38']],
  ['kjv web', 'Rom', 16, ['16:25 | 14:24']],
  ['kjv sblgnt', '2Cor', 13, ['13:13 | joined', '13:14 | 13:13']],
  ['sblgnt kjv', 'John', 8, ['gap | 8:11', '8:12 | 8:12']],
])('sets %s level in %s %i', async (texts, book, chapter, expected) => {
  expect((await rows(texts.split(' '), book, chapter)).join('\n')).toContain(expected.join('\n'));
});

it.each(['kjv wlc', 'wlc kjv', 'aleppo wlc', 'sblgnt kjv', 'web sblgnt'])(
  'shows every verse of %s when each chapter is read',
  async (pair) => {
    const texts = pair.split(' ');
    const [lead, other] = texts.map(textInfo);
    for (const { id, chapters } of lead.books.filter((book) =>
      other.books.some(({ id }) => id === book.id),
    )) {
      const columns = await columnsOf(texts, id);
      const all = chapters.flatMap((_, index) => alignChapter(columns, index + 1));
      columns.forEach(({ book }, at) => {
        const shown = new Set(all.flatMap(({ cells }) => cells[at].pieces ?? []).map(({ unit }) => unit));
        expect(shown.size, `${texts[at]} ${id}`).toBe(book.unitCount);
      });
    }
  },
);

it('agrees with the Open Scriptures verse map, but for the titles that it sends to verse 1', () => {
  const map = readFileSync('node_modules/morphhb/wlc/VerseMap.xml', 'utf8');
  const pairs = [...map.matchAll(/wlc="([^"!]+)[^"]*" kjv="([^"!]+)/g)];
  const differing = pairs.filter(
    ([, wlc, kjv]) => !versification('hebrew').toKjv(parseVerse(wlc)).map(toOsis).includes(kjv),
  );
  expect(pairs.length).toBeGreaterThan(1900);
  expect(differing.map(([, wlc]) => wlc)).toEqual(['Ps.51.2', 'Ps.52.2', 'Ps.54.2', 'Ps.60.2']);
});
