import { languageTag } from '../messages.ts';
import { BOOK_TITLES } from './book-titles.ts';

// prettier-ignore
const OLD_TESTAMENT = {
  Gen: 'Genesis', Exod: 'Exodus', Lev: 'Leviticus', Num: 'Numbers', Deut: 'Deuteronomy', Josh: 'Joshua',
  Judg: 'Judges', Ruth: 'Ruth', '1Sam': '1 Samuel', '2Sam': '2 Samuel', '1Kgs': '1 Kings', '2Kgs': '2 Kings',
  '1Chr': '1 Chronicles', '2Chr': '2 Chronicles', Ezra: 'Ezra', Neh: 'Nehemiah', Esth: 'Esther', Job: 'Job',
  Ps: 'Psalms', Prov: 'Proverbs', Eccl: 'Ecclesiastes', Song: 'Song of Songs', Isa: 'Isaiah', Jer: 'Jeremiah',
  Lam: 'Lamentations', Ezek: 'Ezekiel', Dan: 'Daniel', Hos: 'Hosea', Joel: 'Joel', Amos: 'Amos',
  Obad: 'Obadiah', Jonah: 'Jonah', Mic: 'Micah', Nah: 'Nahum', Hab: 'Habakkuk', Zeph: 'Zephaniah',
  Hag: 'Haggai', Zech: 'Zechariah', Mal: 'Malachi',
};

// prettier-ignore
const NEW_TESTAMENT = {
  Matt: 'Matthew', Mark: 'Mark', Luke: 'Luke', John: 'John', Acts: 'Acts', Rom: 'Romans',
  '1Cor': '1 Corinthians', '2Cor': '2 Corinthians', Gal: 'Galatians', Eph: 'Ephesians', Phil: 'Philippians',
  Col: 'Colossians', '1Thess': '1 Thessalonians', '2Thess': '2 Thessalonians', '1Tim': '1 Timothy',
  '2Tim': '2 Timothy', Titus: 'Titus', Phlm: 'Philemon', Heb: 'Hebrews', Jas: 'James', '1Pet': '1 Peter',
  '2Pet': '2 Peter', '1John': '1 John', '2John': '2 John', '3John': '3 John', Jude: 'Jude', Rev: 'Revelation',
};

// prettier-ignore
const DEUTEROCANON = {
  Tob: 'Tobit', Jdt: 'Judith', EsthGr: 'Greek Esther', AddEsth: 'Additions to Esther', Wis: 'Wisdom',
  Sir: 'Sirach', Bar: 'Baruch', EpJer: 'Letter of Jeremiah', PrAzar: 'Prayer of Azariah', Sus: 'Susanna',
  Bel: 'Bel and the Dragon', '1Macc': '1 Maccabees', '2Macc': '2 Maccabees', '3Macc': '3 Maccabees',
  '4Macc': '4 Maccabees', '1Esd': '1 Esdras', '2Esd': '2 Esdras', PrMan: 'Prayer of Manasseh',
  AddPs: 'Psalm 151', AddDan: 'Additions to Daniel', DanGr: 'Greek Daniel', Odes: 'Odes',
  PssSol: 'Psalms of Solomon', '1En': '1 Enoch', EpLao: 'Laodiceans',
};

const ENGLISH_TITLES = Object.values({ ...OLD_TESTAMENT, ...NEW_TESTAMENT, ...DEUTEROCANON });

export const OLD_TESTAMENT_BOOKS: readonly string[] = Object.keys(OLD_TESTAMENT);
export const NEW_TESTAMENT_BOOKS: readonly string[] = Object.keys(NEW_TESTAMENT);
export const DEUTEROCANONICAL_BOOKS: readonly string[] = Object.keys(DEUTEROCANON);
/** The 66 books in the order of English Bibles. */
export const PROTESTANT_BOOKS: readonly string[] = [...OLD_TESTAMENT_BOOKS, ...NEW_TESTAMENT_BOOKS];
export const ALL_BOOKS: readonly string[] = [...PROTESTANT_BOOKS, ...DEUTEROCANONICAL_BOOKS];

export const TORAH_BOOKS: readonly string[] = OLD_TESTAMENT_BOOKS.slice(0, 5);
export const PROPHETS_BOOKS: readonly string[] = [
  ...['Josh', 'Judg', '1Sam', '2Sam', '1Kgs', '2Kgs', 'Isa', 'Jer', 'Ezek'],
  ...OLD_TESTAMENT_BOOKS.slice(-12),
];
export const WRITINGS_BOOKS: readonly string[] =
  'Ps Prov Job Song Ruth Lam Eccl Esth Dan Ezra Neh 1Chr 2Chr'.split(' ');
export const TANAKH_BOOKS: readonly string[] = [...TORAH_BOOKS, ...PROPHETS_BOOKS, ...WRITINGS_BOOKS];

/** English first. All are always at hand, so that a range typed in one language opens in every other. */
export const TITLE_LANGUAGES: readonly string[] = ['en', ...Object.keys(BOOK_TITLES)];

export function bookName(id: string, language = languageTag()): string {
  return (BOOK_TITLES[language.slice(0, 2)] ?? ENGLISH_TITLES)[ALL_BOOKS.indexOf(id)] ?? id;
}
