import fc from 'fast-check';
import { Document, Packer, Paragraph } from 'docx';
import { expect, it } from 'vitest';
import { BLANK } from '#core/notes/types.ts';
import { writeZip } from '#formats/backup/write-zip.ts';
import { importer } from '#formats/import/importers/notes.ts';
import { readFiles } from '#formats/import/read-files.ts';
import { htmlToMarkdown } from '#formats/notes/from-html.ts';
import { notesAsFiles } from '#formats/notes/markdown-folder.ts';
import { escapeMarkdown, unescapeMarkdown } from '#core/writing/markdown-text.ts';
import { escapeLine, markdownLink, markdownTable, noteParser } from '#formats/notes/markdown.ts';
import { DOCUMENTS, zip } from '../../support/import.ts';

async function read(name, content) {
  const [{ parcels, failure, warnings }] = await readFiles(
    [{ name, blob: new Blob([content]) }],
    [importer],
    { corrections: { '*': { asNotes: true } } },
  );
  expect([failure, warnings]).toEqual([undefined, []]);
  return parcels[0].items.map(({ content: fields, ...rest }) => ({ ...fields, ...rest }));
}

it('renders its own signs, and keeps HTML and escaped words as text', () => {
  const parser = noteParser();
  expect(parser.renderInline('==a *b*== ++c++ x == y <b>')).toBe(
    '<mark>a <em>b</em></mark> <u>c</u> x == y &lt;b&gt;',
  );
  expect(parser.render('![Map|200](attachment:1)')).toContain(
    '<img src="attachment:1" alt="Map" width="200">',
  );
  for (const line of ['# not *a* [b](c) ==d== `e` |', '1. one', '- two'])
    expect(parser.render(escapeLine(line))).toBe(`<p dir="auto">${line}</p>\n`);
});

it('renders any escaped text as itself, in a line, a link and a table', () => {
  const parser = noteParser();
  const pieces = [...'a1א \\`*_[]()<>{}|~^=+-#!&;:.', '&amp;', '==', '++', '[^1]', '^[', '1. ', '---'];
  const words = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 8 });
  const check = (given) => {
    const text = given.replace(/ +/g, ' ').trim() || 'a';
    const html = parser.utils.escapeHtml(text);
    expect(parser.render(escapeLine(text))).toBe(`<p dir="auto">${html}</p>\n`);
    expect(parser.renderInline(markdownLink(text, '#x'))).toBe(`<a href="#x">${html}</a>`);
    expect(parser.render(markdownTable([[escapeMarkdown(text), 'b']]))).toContain(`>${html}</th>`);
    expect(unescapeMarkdown(escapeMarkdown(text))).toBe(text);
  };
  fc.assert(fc.property(words, check), { seed: 8, numRuns: 2000 });
});

it('reads back the folders that it writes, with links and attachments', async () => {
  const item = (id, kind, parent, title, body = '', tags = []) => ({
    ...BLANK,
    id,
    kind,
    parent,
    title,
    body,
    tags,
    createdAt: 1e12,
  });
  const items = [
    item('s', 'section', '', 'Year A'),
    item('a', 'note', 's', 'Readme: "שלום"/..', '[next](#/notes/b) ![map|80](attachment:f)', ['a b', 'ג']),
    item('b', 'note', '', 'Same', 'one'),
    item('c', 'note', '', 'same', 'two'),
    item('f', 'file', 'a', 'the map (1).txt'),
  ];
  const back = await read(
    'Sermons.zip',
    await writeZip(notesAsFiles(items, new Map([['f', new Blob(['map'])]]))),
  );
  const [notebook, section, first, second, third, file] = back;
  expect(back.map(({ title }) => title)).toEqual(['Sermons', ...items.map(({ title }) => title)]);
  expect(first).toMatchObject({
    parent: section.id,
    tags: ['a b', 'ג'],
    createdAt: 1e12,
    body: `[next](#/notes/${second.id}) ![map|80](attachment:${file.id})`,
  });
  expect([third.parent, third.body, await file.blob.text()]).toEqual([notebook.id, 'two', 'map']);
});

it('reads a Tomboy note', async () => {
  const content =
    'Psalms\n\n<bold>Sing </bold>2*3 &amp; <link:internal>Psalms</link:internal>\n<list><list-item dir="ltr">one\n</list-item><list-item>two</list-item></list>';
  const xml = `<?xml version="1.0"?><note version="0.3" xmlns:link="l" xmlns="http://beatniksoftware.com/tomboy"><title>Psalms</title><text><note-content>${content}</note-content></text><create-date>2010-05-01T10:00:00.1234560+02:00</create-date><tags><tag>system:notebook:Study</tag></tags></note>`;
  const [notebook, note] = await read('x.note', xml);
  expect(notebook.title).toBe('Study');
  expect(note).toMatchObject({
    title: 'Psalms',
    createdAt: Date.parse('2010-05-01T08:00:00.123Z'),
    body: `**Sing** 2\\*3 & [Psalms](#/notes/${note.id})\n- one\n- two`,
  });
});

it.each(['docx', 'odt'])('reads %s, and attaches the original', async (format) => {
  const word = new Document({
    sections: [{ children: [new Paragraph({ text: 'First', heading: 'Heading1' })] }],
  });
  const bytes = format === 'odt' ? zip(DOCUMENTS.odt) : new Uint8Array(await Packer.toBuffer(word));
  const [note, original] = await read(`Homily.${format}`, bytes);
  expect(note.body).toMatch(/^# First$/m);
  expect(original).toMatchObject({ title: `Homily.${format}`, parent: note.id });
  expect(new Uint8Array(await original.blob.arrayBuffer())).toEqual(bytes);
});

it('turns footnotes, lists and tables into Markdown', () => {
  const html =
    '<p>A<sup><a href="#footnote-1">[1]</a></sup></p><ul><li>b</li></ul><table><tr><td><p>c|</p></td></tr></table><ol><li id="footnote-1"><p>Note <a href="#footnote-ref-1">↑</a></p></li></ol>';
  expect(htmlToMarkdown(html, () => undefined)).toBe('A[^1]\n\n- b\n\n| c\\| |\n| --- |\n\n[^1]: Note');
});
