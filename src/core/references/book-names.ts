import type { LanguageModule } from 'bible-passage-reference-parser/esm/lang/en.js';
import { ALL_BOOKS, bookName } from './books.ts';

const MODULES = {
  en: () => import('bible-passage-reference-parser/esm/lang/en.js'),
  de: () => import('bible-passage-reference-parser/esm/lang/de.js'),
  fr: () => import('bible-passage-reference-parser/esm/lang/fr.js'),
  es: () => import('bible-passage-reference-parser/esm/lang/es.js'),
  it: () => import('bible-passage-reference-parser/esm/lang/it.js'),
  nl: () => import('bible-passage-reference-parser/esm/lang/nl.js'),
  he: () => import('bible-passage-reference-parser/esm/lang/he.js'),
};

export type ReferenceLanguage = keyof typeof MODULES;
export const REFERENCE_LANGUAGES = Object.keys(MODULES) as ReferenceLanguage[];

/** The language whose book names a text with this BCP 47 tag would use, if it is one of the seven. */
export function referenceLanguage(tag: string): ReferenceLanguage | undefined {
  const primary = tag.toLowerCase().split(/[-_]/)[0];
  return primary === 'hbo' ? 'he' : REFERENCE_LANGUAGES.find((language) => language === primary);
}

/** Usual abbreviations that the library lacks, without spaces, stops or gershayim. */
// prettier-ignore
const MORE_NAMES: Partial<Record<ReferenceLanguage, Record<string, string>>> = {
  fr: { qo: 'Eccl', qoh: 'Eccl', qohélet: 'Eccl', si: 'Sir', sg: 'Wis', ct: 'Song', he: 'Heb', is: 'Isa' },
  es: { qo: 'Eccl', qoh: 'Eccl', si: 'Sir', sb: 'Wis', ct: 'Song' },
  it: { qo: 'Eccl', qoelet: 'Eccl' },
  de: { koh: 'Eccl', ijob: 'Job', dtn: 'Deut', '1mo': 'Gen', '2mo': 'Exod', '3mo': 'Lev', '4mo': 'Num', '5mo': 'Deut' },
  he: {
    תהלים: 'Ps', תהילים: 'Ps', תה: 'Ps', ישעיהו: 'Isa', ישעיה: 'Isa', ירמיהו: 'Jer', ירמיה: 'Jer', שהש: 'Song',
    שמואלא: '1Sam', שמואלב: '2Sam', שמוא: '1Sam', שמוב: '2Sam', מלכיםא: '1Kgs', מלכיםב: '2Kgs', מלא: '1Kgs',
    מלב: '2Kgs', דבריהימיםא: '1Chr', דבריהימיםב: '2Chr', דהיא: '1Chr', דהיב: '2Chr', דהא: '1Chr', דהב: '2Chr',
  },
};
const OWN_IDS: Partial<Record<string, string>> = { GkEsth: 'EsthGr', SgThree: 'PrAzar' };
const MOST_REMEMBERED = 20_000;

/** The names of the books in one language, from the tables of Bible Passage Reference Parser. */
export class BookNames {
  private readonly patterns: { books: string[]; pattern: RegExp }[];
  private readonly anyName: RegExp;
  /** Whatever Lectern writes, it reads back. */
  private readonly titles: Map<string, string[]>;
  private readonly known = new Map<string, string[]>();
  private readonly chapters: Partial<Record<string, number[]>>;

  constructor(
    readonly language: ReferenceLanguage,
    module: LanguageModule,
  ) {
    const { all_books, pre_book, pre_number_book, post_book } = new module.regexps();
    const bare = (source: string): string =>
      [pre_book, pre_number_book, post_book].reduce((rest, edge) => rest.replace(edge.source, ''), source);
    const names = all_books
      .filter(({ regexp }) => regexp.unicode)
      .map(({ osis, regexp }) => ({
        books: osis.map((id) => OWN_IDS[id] ?? id),
        source: bare(regexp.source),
      }));
    const whole = (source: string): RegExp => new RegExp(`^(?:${source})$`, 'iu');
    this.patterns = names.map(({ books, source }) => ({ books, pattern: whole(source) }));
    this.anyName = whole(names.map(({ source }) => source).join('|'));
    this.titles = new Map(ALL_BOOKS.map((id) => [bookName(id, language), [id]]));
    this.chapters = new module.translations().systems.default.chapters;
  }

  /** The books that a name can mean, the likeliest first. */
  booksNamed(name: string): string[] {
    let books = this.known.get(name);
    if (books) return books;
    if (this.known.size > MOST_REMEMBERED) this.known.clear();
    const plain = name
      .normalize('NFC')
      .replace(/[\u0591-\u05c7]/g, '')
      .replace(/[.\s]+$/, '');
    const squeezed = plain.toLowerCase().replace(/[\s.'"׳״]/g, '');
    const more = MORE_NAMES[this.language] ?? {};
    const matches = this.anyName.test(plain)
      ? this.patterns.filter(({ pattern }) => pattern.test(plain))
      : [];
    books = [
      ...(this.titles.get(plain) ?? []),
      ...(Object.hasOwn(more, squeezed) ? [more[squeezed]] : []),
      ...matches.flatMap((match) => match.books),
      ...ALL_BOOKS.filter((id) => id === plain),
    ];
    this.known.set(name, books);
    return books;
  }

  /** The verses in each chapter of a book, as English Bibles count them. */
  verseCounts(book: string): readonly number[] {
    return this.chapters[book === 'EsthGr' ? 'GkEsth' : book] ?? [];
  }
}

const loaded = new Map<ReferenceLanguage, BookNames>();

export async function loadBookNames(language: ReferenceLanguage): Promise<BookNames> {
  const module = await MODULES[language]();
  let names = loaded.get(language);
  if (!names) loaded.set(language, (names = new BookNames(language, module)));
  return names;
}
