import { expect, test } from 'vitest';
import { bookAsOsis, osisFrame } from '#formats/export-text.ts';
import { read, readText, swordFiles, zip } from '../../../support/import.ts';

const wordedMarks = ({ units }) => units.map(({ marks }) => marks.filter((mark) => !mark.endsWith(':')));
const warningsOf = async (content) => (await read(content))[0].warnings.map(({ english }) => english);

const INTRODUCED = {
  usfm: '\\id MAT\n\\is About\n\\ip Who \\bk wrote\\bk* it\n\\io1 Outline\n\\ie\n\\c 1\n\\cd Summary\n\\p\n\\v 1 one\n\\v 2 two',
  usx: '<usx><book code="MAT"/><para style="is">About</para><para style="ip">Who <char style="bk">wrote</char> it</para><para style="io1">Outline</para><chapter number="1"/><para style="cd">Summary</para><para style="p"><verse number="1"/>one<verse number="2"/>two</para></usx>',
  usfx: '<usfx><book id="MAT"><p sfm="is">About</p><p sfm="ip">Who <bk>wrote</bk> it</p><p sfm="io" level="1">Outline</p><c id="1"/><p sfm="cd">Summary</p><p><v id="1"/>one<ve/><v id="2"/>two<ve/></p></book></usfx>',
  osis: '<osis><osisText><div type="book" osisID="Matt"><div type="introduction"><title>About</title><p><hi>Who</hi> <hi>wrote</hi> it</p><list><item>Outline</item></list></div><chapter osisID="Matt.1"><p>Summary</p><verse osisID="Matt.1.1">one</verse><verse osisID="Matt.1.2">two</verse></chapter></div></osisText></osis>',
  zefania:
    '<XMLBIBLE><BIBLEBOOK bnumber="40"><CHAPTER cnumber="1"><CAPTION>About</CAPTION><PROLOG>Who wrote it<BR art="x-nl"/>Outline</PROLOG><PROLOG>Summary</PROLOG><VERS vnumber="1">one</VERS><VERS vnumber="2">two</VERS></CHAPTER></BIBLEBOOK></XMLBIBLE>',
  sword: zip(
    swordFiles('zText', ['one', 'two'], 'SourceType=OSIS', [
      '',
      '<milestone type="x-importer"/>',
      '<div type="introduction" sID="i"/><title>About</title><p>Who wrote it</p><p>Outline</p><div type="introduction" eID="i"/>',
      'Summary',
    ]),
  ),
};

test.each(Object.keys(INTRODUCED))(
  '%s keeps introductions out of the verses, and through an export',
  async (format) => {
    const text = await readText(INTRODUCED[format]);
    const exported = await readText(osisFrame(text.info).join(bookAsOsis(text.info, text.books[0])));
    for (const one of [text, exported]) {
      expect(one.lines).toEqual(['Matt.1.1 one', 'Matt.1.2 two']);
      expect(wordedMarks(one)).toEqual([
        ['heading:About', 'introduction:Who wrote it', 'introduction:Outline', 'introduction:Summary'],
        [],
      ]);
    }
  },
);

test('words after a book close it, and those between books open the next', async () => {
  const text = await readText(
    '<osis><div type="book" osisID="Mal"><verse osisID="Mal.4.6">“last</verse>”<p>The end</p></div><p>Preface</p><div type="book" osisID="Matt"><verse osisID="Matt.1.1">first</verse></div><p>Glossary</p></osis>',
  );
  expect(text.lines).toEqual(['Mal.4.6 “last”', 'Matt.1.1 first']);
  expect(wordedMarks(text)).toEqual([['colophon:The end'], ['introduction:Preface']]);
  expect(text.warnings).toEqual(['afterLastBook']);
});

test('what has no verse to stand by is named', async () => {
  expect(
    await warningsOf(
      zip({
        a: '\\id FRT\n\\ip Preface',
        b: '\\id JUD\n\\c 1\n\\v 25 a \\fig Map|src="a.png"\\fig*',
        c: '\\id GLO\n\\p Amen',
      }),
    ),
  ).toEqual([
    'These parts belong to no verse, and are left out: FRT, GLO.',
    'Illustrations and sidebars that are left out: 1.',
  ]);
});

test.each([
  ['Gen 50:26 a\nJude 1:24 b', 'Jude 1:24, but that book goes on to Jude 1:25'],
  ['Ruth,3,17,a\nRuth,3,18,b', 'Ruth 3:18, but that book goes on to Ruth 4:22'],
  ['\\id RUT\n\\c 4\n\\v 21 a', 'Ruth 4:21, but that book goes on to Ruth 4:22'],
])('%j stops short', async (content, places) => {
  expect(await warningsOf(content)).toEqual([expect.stringContaining(places)]);
});

test.each(['Gen 1:1 a\nJude 1:25 b', 'Mal 3:23 a\nMal 3:24 b', '3 John 1:13 a\n3 John 1:14 b'])(
  '%j ends where its numbering does',
  async (content) => expect(await warningsOf(content)).toEqual([]),
);
