import { expect, test } from 'vitest';
import { compileCitations, fullForm } from '#core/writing/bibliography.ts';
import { readBibtex } from '#formats/bibtex.ts';

const work = (fields) => ({ shortTitle: '', container: '', details: '', ...fields });
const CALVIN = work({
  key: 'Calvin 1559',
  authors: 'Calvin, John',
  title: 'Institutes: Four Books',
  details: 'Geneva',
  year: '1559',
});
const BUNYAN = work({ key: 'Bunyan 1678', authors: 'Bunyan, John', title: 'The *Progress*', year: '1678' });

test('full, Ibidem and short follow the order of reading, not of the footnotes', () => {
  const { markdown } = compileCitations(
    'a[^b] b[^a] {Bunyan 1678} c[^c]\n\n[^c]: {Calvin 1559}\n[^a]: {calvin  1559}, 4.\n[^b]: {Calvin 1559}, 3.',
    [CALVIN, BUNYAN, work({ ...BUNYAN, key: 'uncited' })],
  );
  expect(markdown.split(/\n+/)).toEqual([
    'a[^b] b[^a] John Bunyan, *The \\*Progress\\**, 1678 c[^c]',
    '[^c]: Calvin, *Institutes*',
    '[^a]: *Ibidem*, 4.',
    '[^b]: John Calvin, *Institutes: Four Books*, Geneva, 1559, 3.',
    '# Bibliography',
    'Bunyan, John, *The \\*Progress\\**, 1678.',
    'Calvin, John, *Institutes: Four Books*, Geneva, 1559.',
    '',
  ]);
});

test('unknown and repeated keys are reported and left; code and escapes are no citations', () => {
  const markdown = '{Nobody 1} {Calvin 1559} `{x}` \\{y}';
  expect(compileCitations(markdown, [CALVIN, { ...BUNYAN, key: 'CALVIN 1559' }])).toEqual({
    markdown,
    cited: [],
    unknown: ['Nobody 1'],
    repeated: ['Calvin 1559'],
  });
});

test('an unknown work between two citations breaks the Ibidem', () => {
  expect(compileCitations('{Calvin 1559} {x} {Calvin 1559}', [CALVIN]).markdown).not.toContain('Ibidem');
});

const BIB = String.raw`@string{zw = "Zeitschrift"}
@article{k1, author = {K{\"o}nig, Eduard and Julius von Soden}, title = {On \emph{Ruth} \& {N}aomi}, journal = zw, volume = 3, pages = {1--9}, year = 1893}
`;

test('BibTeX is read with its accents and strings, in any encoding', async () => {
  for (const bytes of [Buffer.from(BIB), Buffer.from(`\ufeff${BIB.replaceAll('\n', '\r\n')}`, 'utf16le')]) {
    const { works, faults } = await readBibtex(bytes);
    expect([works[0].key, fullForm(works[0]), faults]).toEqual([
      'König 1893',
      'Eduard König, Julius von Soden, “On Ruth & Naomi”, *Zeitschrift*, 3, 1–9, 1893',
      [],
    ]);
  }
});

test('a damaged entry is named, and a file without entries refused', async () => {
  const { works, faults } = await readBibtex(Buffer.from(`${BIB}@book{broken, title = {Open`));
  expect([works[0].key, faults.join()]).toEqual(['König 1893', expect.stringContaining('broken')]);
  await expect(readBibtex(Buffer.from('words'))).rejects.toThrow('No BibTeX entry');
});
