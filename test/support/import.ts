// Reads files as the import worker does, and writes small files in the binary formats.
import { strToU8, zipSync, zlibSync } from 'fflate';
import { findCanon } from '../../src/core/references/canons.ts';
import { Book } from '../../src/core/text/book.ts';
import { readFiles } from '../../src/formats/import/read-files.ts';
import { decodeBook } from '../../src/formats/pack.ts';
import { PNG } from './pictures.ts';

export const importers = Object.values(
  import.meta.glob('../../src/formats/import/importers/*.ts', { eager: true, import: 'importer' }),
);

export const read = (content, corrections = {}, name = 'file') =>
  readFiles([{ name, blob: new Blob([content]) }], importers, { corrections: { [name]: corrections } });

export const booksOf = (parcel) =>
  Promise.all(parcel.info.books.map(async ({ id }) => new Book(await decodeBook(parcel.parts.get(id)))));

export const unitsOf = (books) =>
  books.flatMap((book) =>
    Array.from({ length: book.unitCount }, (_, unit) => ({
      ref: Object.values(book.address(unit)).join('.'),
      text: book.text(unit),
      marks: book
        .marks(unit)
        .map((mark) => `${mark.kind}:${mark.text ?? book.text(unit).slice(mark.from, mark.to)}`),
      get tags() {
        return book
          .tokens(unit)
          .filter(({ lemma, morph }) => lemma || morph)
          .map(({ text, lemma, morph }) => `${text} ${lemma} ${morph}`.trim());
      },
    })),
  );

/** The one text that a file holds. */
export async function readText(content, corrections, name) {
  const [reading] = await read(content, corrections, name);
  if (reading.failure) throw new Error(reading.failure.english);
  const [parcel] = reading.parcels;
  const books = parcel.info.books ? await booksOf(parcel) : [];
  const units = unitsOf(books);
  return {
    ...reading,
    ...parcel,
    books,
    units,
    lines: units.map(({ ref, text }) => `${ref} ${text}`),
    warnings: reading.warnings.map(({ key }) => key),
  };
}

export const zip = (files, level = 6) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [
        name,
        typeof content === 'string' ? strToU8(content) : content,
      ]),
    ),
    { level },
  );

function numbers(...fields) {
  return Buffer.concat(fields.map(([value, size]) => Buffer.from(Uint32Array.of(value).buffer, 0, size)));
}

/** The files of a module whose entries start at Matthew 1:1. A null entry shares the one before.
 * `headings` stand before the module, the testament, the book and the chapter. */
export function swordFiles(driver, entries, settings = '', headings = ['', '', '', '']) {
  const [width, isPacked] = [driver.endsWith('4') ? 4 : 2, driver.startsWith('z')];
  const conf = `[Test]\nDataPath=./modules/test/${/LD/.test(driver) ? 'words' : ''}\nModDrv=${driver}\n${settings}\nEncoding=UTF-8\nCompressType=ZIP\nBlockType=BOOK\n`;
  const files = /LD/.test(driver)
    ? dictionaryFiles(entries, width, isPacked)
    : verseFiles([...headings, ...entries], width, isPacked);
  return {
    'mods.d/test.conf': conf,
    ...Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`modules/test/${name}`, bytes])),
  };
}

function placesOf(parts, start = 0) {
  return parts.map((part) => [(start += part.length) - part.length, part.length]);
}

function verseFiles(entries, width, isPacked) {
  const parts = entries.map((entry) => Buffer.from(entry ?? ''));
  const places = placesOf(parts).map((place, index, all) =>
    entries[index] === null ? all[index - 1] : place,
  );
  const index = Buffer.concat(
    places.map(([from, size]) => numbers([0, isPacked ? 4 : 0], [from, 4], [size, width])),
  );
  const data = Buffer.concat(parts);
  if (!isPacked) return { 'nt.vss': index, nt: data };
  const packed = zlibSync(data);
  return {
    'nt.bzv': index,
    'nt.bzz': packed,
    'nt.bzs': numbers([0, 4], [packed.length, 4], [data.length, 4]),
  };
}

function dictionaryFiles(entries, width, isPacked) {
  const bodies = entries.map(([, text]) => Buffer.from(text));
  const records = entries.map(([key], index) =>
    Buffer.concat([Buffer.from(`${key}\r\n`), isPacked ? numbers([0, 4], [index, 4]) : bodies[index]]),
  );
  const table = (places, size) =>
    Buffer.concat(places.map(([from, length]) => numbers([from, 4], [length, size])));
  const files = {
    'words.idx': table(placesOf(records), isPacked ? 4 : width),
    'words.dat': Buffer.concat(records),
  };
  const block = zlibSync(
    Buffer.concat([
      numbers([bodies.length, 4]),
      table(placesOf(bodies, 4 + 8 * bodies.length), 4),
      ...bodies,
    ]),
  );
  return isPacked ? { ...files, 'words.zdt': block, 'words.zdx': table([[0, block.length]], 4) } : files;
}

export const canonBooks = (name) => findCanon(name).testaments.flat();

export { PNG };

/** One passage in each Bible format. */
export const BIBLES = {
  usfm: '\\id MAT Test\n\\h Matthew\n\\c 1\n\\s1 Head\n\\p\n\\v 1\\f + \\fr 1:1 \\ft note\\f*"One" \\w word|strong="G0001" x-morph="N"\\w*\n\\q1\n\\v 2 two \\add more\\add*\n',
  usx: '<usx><book code="MAT">Test</book><chapter number="1"/><para style="s1">Head</para><para style="p"><verse number="1"/><note style="f"><char style="ft">note</char></note>&quot;One&quot; <char style="w" strong="G1" x-morph="N">word</char></para><para style="q1"><verse number="2"/>two <char style="add">more</char></para></usx>',
  usfx: '<usfx><book id="MAT"><c id="1"/><s>Head</s><p><v id="1"/><f><ft>note</ft></f>"One" <w s="G1" m="N">word</w><ve/></p><q><v id="2"/>two <add>more</add><ve/></q></book></usfx>',
  milestones:
    '<osis><osisText><div type="book" osisID="Matt"><title>Head</title><p><verse sID="a" osisID="Matt.1.1"/><note>note</note>&quot;One&quot; <w lemma="strong:G1" morph="robinson:N">word</w><verse eID="a"/></p><l><verse sID="b" osisID="Matt.1.2"/>two <transChange>more</transChange><verse eID="b"/></l></div></osisText></osis>',
  containers:
    '<osis><osisText><title>Head</title><p><verse osisID="Matt.1.1"><note>note</note>"One" <w lemma="strong:G1" morph="N">word</w></verse></p><l><verse osisID="Matt.1.2">two <hi type="italic">more</hi></verse></l></osisText></osis>',
  zefania:
    '<XMLBIBLE><BIBLEBOOK bnumber="40"><CHAPTER cnumber="1"><CAPTION>Head</CAPTION><VERS vnumber="1"><BR art="x-p"/><NOTE>note</NOTE>"One" <gr str="1" rmac="n">word</gr><BR art="x-nl"/></VERS><VERS vnumber="2">two <STYLE fs="italic">more</STYLE></VERS></CHAPTER></BIBLEBOOK></XMLBIBLE>',
};

export const SWORD_ENTRIES = {
  OSIS: [
    '<title>Head</title><div type="x-p" sID="p"/><note>note</note>"One" <w lemma="strong:G1" morph="N">word</w>',
    '<l sID="l"/>two <transChange>more</transChange>',
  ],
  ThML: [
    '<div class="sechead">Head</div><note>note</note>"One" <i></i>word<sync type="Strongs" value="G1"/><sync type="morph" value="N"/>',
    '<br/>two <i>more</i>',
  ],
  GBF: ['<TS>Head<Ts><CM><RF>note<Rf>"One" <FI><Fi>word<WG1><WTN>', '<CL>two <FI>more<Fi>'],
};

const ODT =
  '<office:document-content><style:style style:name="T"><style:text-properties fo:font-weight="bold"/></style:style><text:h text:outline-level="1">First</text:h><text:p>See <text:span text:style-name="T">café</text:span> John 3:16<text:note><text:note-citation>1</text:note-citation><text:note-body><text:p>A note</text:p></text:note-body></text:note></text:p><text:h text:outline-level="1">Second</text:h><text:p>End<draw:image xlink:href="p.png"/></text:p></office:document-content>';
const dataUrl = `data:image/png;base64,${PNG.toString('base64')}`;

/** One document in each format: text, or the files of its zip. */
export const DOCUMENTS = {
  markdown: `# First\n\nSee **café** John 3:16[^a]\n\n# Second\n\nEnd![](${dataUrl})\n\n[^a]: A note\n`,
  html: `<!DOCTYPE html><script>alert(1)</script><h1>First</h1><p onclick="alert(1)">See <b>caf&eacute;</b> John 3:16<sup><a href="#n">1</a></sup><h1>Second</h1><p>End<img src="${dataUrl}"><p><a name="n" href="#back">1</a> A note`,
  rtf: `{\\rtf1\\ansi\\ansicpg1252{\\fonttbl{\\f0 Times;}}{\\stylesheet{\\s1 heading 1;}}{\\*\\generator x;}\\pard\\s1 First\\par\\pard See {\\b caf\\'e9} John 3\\u58?16{\\super\\chftn{\\footnote\\pard\\plain A note}}\\par\\outlinelevel0 Second\\par\\pard End{\\pict\\pngblip ${PNG.toString('hex')}}\\par}`,
  odt: { mimetype: 'application/vnd.oasis.opendocument.text', 'content.xml': ODT, 'p.png': PNG },
  epub: {
    'META-INF/container.xml': '<container><rootfile full-path="o/c.opf"/></container>',
    'o/c.opf':
      '<package><item id="a" href="t/a.html"/><item id="n" href="n.html"/><itemref idref="a"/><itemref idref="n"/></package>',
    'o/t/a.html':
      '<h1>First</h1><p>See <b>café</b> John 3:16<a epub:type="noteref" href="../n.html#n">1</a></p><h1>Second</h1><p>End<img src="../p.png"/></p>',
    'o/n.html': '<aside id="n"><p>A note</p></aside>',
    'o/p.png': PNG,
  },
};

export const ICTUS =
  'Chapitre_affiche=O\nMacro1=\nmot\n.\n: Lettre\n#12\n Voir \\Bici\\b @Jn 1,1@ et\nla [suite=une\\note] £@\n: Fin\n#13\n{1\n';
