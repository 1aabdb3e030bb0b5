import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { anchorOf, MANUAL_PAGES } from '#app/help/manual.ts';
import { declared } from '../../support/declared.ts';

const read = (file) => readFileSync(file, 'utf8');
const PAGES = MANUAL_PAGES.map(({ value }) => `docs/${value}.md`);

test('every screen names a page of the manual, and the README lists every page', () => {
  const named = declared('manual');
  expect(named.length).toBeGreaterThan(30);
  expect(named.map((page) => `docs/${page}.md`).filter((page) => !PAGES.includes(page))).toEqual([]);
  expect(PAGES.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test.each(['README.md', ...PAGES])('the links and pictures of %s lead somewhere', (page) => {
  const prose = read(page).replace(/```[^]*?```|`[^`]*`/g, '');
  const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)).filter(
    ([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      if (!existsSync(file)) return true;
      return (
        anchor &&
        !read(file)
          .match(/(?<=^#+ ).*/gm)
          .map(anchorOf)
          .includes(anchor)
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
