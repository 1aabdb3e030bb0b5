import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tidy } from '#core/text/tidy.ts';
import { readLocalTexts } from '../../../../corpora/local.ts';
import { BIBLES, DOCUMENTS, ICTUS, PNG, readText, zip } from '../../../support/import.ts';

test.each(Object.keys(DOCUMENTS))(
  '%s keeps headings, styles, notes, pictures and references',
  async (format) => {
    const source = DOCUMENTS[format];
    const { lines, units, info, parts, mentions } = await readText(
      typeof source === 'string' ? source : zip(source),
    );
    expect(lines).toEqual(['Doc.1.1 See café John 3:16', 'Doc.2.1 End']);
    expect(units[0].marks).toEqual(['heading:First', 'bold:café', 'link:John.3.16', 'note:A note']);
    expect(info.books[0].titles).toEqual(['First', 'Second']);
    expect(Buffer.from(parts.get('picture-1.png'))).toEqual(PNG);
    expect(mentions.map(({ at }) => at)).toEqual(['Doc.1.1']);
  },
);

test('docx', async () => {
  const body =
    '<w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr><w:r><w:t>First</w:t></w:r></w:p><w:p><w:r><w:rPr><w:i/></w:rPr><w:t>Words</w:t></w:r></w:p>';
  const xml = `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body>${body}</w:body></w:document>`;
  expect((await readText(zip({ 'word/document.xml': xml }))).units[0].marks).toEqual([
    'heading:First',
    'italic:Words',
  ]);
});

test('Ictus', async () => {
  const { lines, units, title } = await readText(ICTUS, { language: 'fr' });
  expect([title, ...lines]).toEqual(['Lettre', 'Doc.1.12 Voir ici Jn 1,1 et la suite @', 'Doc.2.13 mot']);
  expect(units[0].marks).toEqual(['heading:Lettre', 'bold:ici', 'link:John.1.1', 'note:une note']);
});

test('printed numbers run through the chapters, and a translation takes the chapters of its original', async () => {
  const original = await readText(
    '# Title\n\nPreface\n\n## A\n\n11. one\n\nmore\n\n1950 was a year\n\n12. two\n\n## B\n\n13. three',
  );
  expect(original.lines).toEqual([
    'Doc.1.0 Preface',
    'Doc.1.11 one',
    'Doc.1.11 more',
    'Doc.1.11 1950 was a year',
    'Doc.1.12 two',
    'Doc.2.13 three',
  ]);
  const translation = await readText('11 eins\n12 zwei\n13 drei', {
    chapterEnds: original.info.books[0].chapters,
  });
  expect(translation.lines).toEqual(['Doc.1.11 eins', 'Doc.1.12 zwei', 'Doc.2.13 drei']);
});

test('a document that cites by the Vulgate is indexed by the KJV', async () => {
  const { mentions } = await readText('Read Ps 22:1 today.', { versification: 'vulgate' });
  expect(mentions[0].range.first).toEqual({ book: 'Ps', chapter: 23, verse: 1 });
});

test('pictures from the network and SVG are left out, and said to be', async () => {
  const { parts, warnings } = await readText(
    `<p>a<img src="https://example.org/a.png"><img src="data:image/svg+xml;base64,${btoa('<svg/>')}">`,
  );
  expect([[...parts.keys()], warnings]).toEqual([['Doc', 'mentions'], ['picturesLeftOut']]);
});

test('tidy mends what a PDF breaks', () => {
  const pasted =
    'The ﬁrst line of a well-known para-\ngraph runs on to a page that is well-\n\n12\n\nknown to end.\nThe second paragraph is as wide as\nthe first.';
  expect(tidy(pasted)).toBe(
    'The first line of a well-known paragraph runs on to a page that is well-known to end.\n\nThe second paragraph is as wide as the first.',
  );
});

test('a host’s folder is read by the same importers, and a bad file fails the build', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'lectern-local-'));
  writeFileSync(join(folder, 'a.usfm'), BIBLES.usfm);
  writeFileSync(join(folder, 'b.md'), DOCUMENTS.markdown);
  expect((await readLocalTexts(folder)).map(({ info }) => info.kind)).toEqual(['bible', 'document']);
  writeFileSync(join(folder, 'c.xml'), BIBLES.zefania.slice(0, -9));
  await expect(readLocalTexts(folder)).rejects.toThrow(/c\.xml: The XML is damaged/);
  rmSync(folder, { recursive: true });
});
