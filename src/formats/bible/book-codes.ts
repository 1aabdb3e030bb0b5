import { ALL_BOOKS, PROTESTANT_BOOKS } from '#core/references/books.ts';

const PROTESTANT_CODES =
  `GEN EXO LEV NUM DEU JOS JDG RUT 1SA 2SA 1KI 2KI 1CH 2CH EZR NEH EST JOB PSA PRO ECC SNG ISA
  JER LAM EZK DAN HOS JOL AMO OBA JON MIC NAM HAB ZEP HAG ZEC MAL MAT MRK LUK JHN ACT ROM 1CO 2CO GAL EPH PHP COL
  1TH 2TH 1TI 2TI TIT PHM HEB JAS 1PE 2PE 1JN 2JN 3JN JUD REV`.split(/\s+/);

// prettier-ignore
const USFM_BOOKS = new Map([
  ...PROTESTANT_CODES.map((code, index): [string, string] => [code, PROTESTANT_BOOKS[index]]),
  ...Object.entries({
    TOB: 'Tob', JDT: 'Jdt', ESG: 'EsthGr', WIS: 'Wis', SIR: 'Sir', BAR: 'Bar', LJE: 'EpJer', S3Y: 'PrAzar',
    SUS: 'Sus', BEL: 'Bel', '1MA': '1Macc', '2MA': '2Macc', '3MA': '3Macc', '4MA': '4Macc', '1ES': '1Esd',
    '2ES': '2Esd', MAN: 'PrMan', PS2: 'AddPs', ODA: 'Odes', PSS: 'PssSol', DAG: 'DanGr', ENO: '1En', LAO: 'EpLao',
  }),
]);

export const bookOfCode = (code: string): string | undefined => USFM_BOOKS.get(code.toUpperCase());

/** Front and back matter, which has a code like a book's. */
export const isPeripheral = (code: string): boolean =>
  /^(FRT|BAK|OTH|INT|CNC|GLO|TDX|NDX|XX[A-G])$/i.test(code);

const NUMBERED_BOOKS = [
  ...PROTESTANT_BOOKS,
  ...'Jdt Wis Tob Sir Bar 1Macc 2Macc AddDan AddEsth PrMan 3Macc 4Macc EpJer 1Esd 2Esd Odes PssSol EpLao'.split(
    ' ',
  ),
];

/** Genesis is 1 and Revelation 66; Zefania's numbers go on from there. */
export const bookOfNumber = (number: number): string | undefined => NUMBERED_BOOKS[number - 1];

export const bookOfOsis = (id: string): string | undefined =>
  ALL_BOOKS.find((known) => known.toLowerCase() === id.toLowerCase());
