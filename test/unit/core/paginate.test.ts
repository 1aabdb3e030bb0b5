import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitTest, paginate } from '#core/projector/paginate.ts';

const fits = fitTest((words) => words.length * 0.5, 5);
const slideOf = (rows, runsOn = false) => ({
  kind: 'text',
  label: '1',
  footer: 'Credit',
  runsOn,
  versions: rows[0].map(() => ({ language: 'en', direction: 'ltr' })),
  rows: rows.map((cells) => ({ cells })),
});
const lettersOf = (slides, version) =>
  slides
    .flatMap(({ rows }) => rows.map(({ cells }) => cells[version]))
    .join('')
    .replaceAll(' ', '');

test('every page fits and has the footer, and each version keeps its words in order', () => {
  const words = fc
    .array(fc.stringMatching(/^[a-zא-ת一-丐]{1,50}$/), { maxLength: 120, size: 'max' })
    .map((all) => all.join(' '));
  const rows = fc
    .integer({ min: 1, max: 3 })
    .chain((count) =>
      fc.array(fc.array(words, { minLength: count, maxLength: count }), { minLength: 1, maxLength: 6 }),
    );
  fc.assert(
    fc.property(rows, fc.boolean(), (cells, runsOn) => {
      const slide = slideOf(cells, runsOn);
      const pages = paginate(slide, fits);
      expect(pages.filter((page) => !fits(page, page.rows) || page.footer !== 'Credit')).toEqual([]);
      slide.versions.forEach((_, version) =>
        expect(lettersOf(pages, version)).toBe(lettersOf([slide], version)),
      );
    }),
    { seed: 11, numRuns: 60 },
  );
});

test('a long stanza is halved between lines', () => {
  const pages = paginate(slideOf(Array.from({ length: 12 }, (_, line) => [`Line ${line}`])), fits);
  expect(pages.map(({ rows }) => rows.length)).toEqual([6, 6]);
});
