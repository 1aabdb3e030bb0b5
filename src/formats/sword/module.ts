import { CANON_NAMES, findCanon, type Canon } from '#core/references/canons.ts';
import type { DictionaryEntry } from '#core/text/dictionary.ts';
import type { UnitDraft } from '#core/text/types.ts';
import { BibleComposer } from '../bible/bible-composer.ts';
import { countBadCharacters, decodeAs, decodeText } from '../encoding.ts';
import type { About } from '../import/about.ts';
import { Composer } from '../import/composer.ts';
import { packBible } from '../import/pack-bible.ts';
import { packDictionary } from '../import/pack-dictionary.ts';
import { packProse } from '../import/pack-document.ts';
import { importProblems, importWarnings } from '../import/problems.ts';
import type { ReadContext, SourceFile, TextParcel } from '../import/types.ts';
import { dataPathOf, readConf, type Conf } from './conf.ts';
import { DataFile, keyedEntries, UNPACKERS, verseEntries, type Unpack } from './drivers.ts';
import { MARKUPS, type WriteEntry } from './markup.ts';

/** An entry and the verses that share it. `verse` is 0 for what stands before a chapter or, in chapter 0, a book. */
interface Passage {
  book: string;
  chapter: number;
  verse: number;
  last: number;
  source: string;
}

class SwordModule {
  readonly about: About;
  readonly family: string;
  badCharacters = 0;
  private readonly width: number;
  private readonly unpack?: Unpack;
  private readonly markup: (out: Composer) => WriteEntry;
  private readonly encoding: string;

  constructor(
    private readonly conf: Conf,
    private readonly files: SourceFile[],
    private readonly context: ReadContext,
  ) {
    const { name, moddrv = '', compresstype = 'LZSS', sourcetype = 'Plain', encoding = 'Latin-1' } = conf;
    const unknown = (setting: string): never => {
      throw importProblems.unknownSetting(name, setting);
    };
    if (conf.cipherkey !== undefined) throw importProblems.locked(name);
    const [, storage, family, wide] =
      /^(z|raw)(text|com|ld)(4?)$/.exec(moddrv.toLowerCase()) ?? unknown(`ModDrv=${moddrv}`);
    this.family = family;
    this.width = wide || (storage === 'z' && family === 'ld') ? 4 : 2;
    if (storage === 'z')
      this.unpack = UNPACKERS.get(compresstype.toUpperCase()) ?? unknown(`CompressType=${compresstype}`);
    this.markup = MARKUPS.get(sourcetype.toLowerCase()) ?? unknown(`SourceType=${sourcetype}`);
    const encodings: Partial<Record<string, string>> = {
      'UTF-8': 'utf-8',
      'UTF-16': 'utf-16le',
      'LATIN-1': 'windows-1252',
    };
    this.encoding =
      context.corrections.encoding ?? encodings[encoding.toUpperCase()] ?? unknown(`Encoding=${encoding}`);
    this.about = {
      file: name,
      title: conf.description,
      abbreviation: conf.abbreviation ?? name,
      language: conf.lang,
      credit: conf.copyright ?? conf.textsource,
      licence: conf.distributionlicense,
      canon: conf.versification ?? 'KJV',
    };
  }

  async bible(): Promise<TextParcel> {
    const out = new BibleComposer(this.context.corrections.books);
    const write = this.markup(out);
    for (const { book, chapter, verse, last, source } of this.passages()) {
      out.book(book, book);
      out.chapter(String(chapter));
      if (verse) out.verse(last > verse ? `${verse}-${last}` : String(verse));
      write(source);
      out.endVerse();
      // A verse that the text lacks may still have an entry, for markup that closes there.
      const unit = out.units.at(-1);
      if (unit && !unit.text && !unit.marks?.some(({ kind }) => kind === 'note')) out.units.pop();
    }
    return packBible(out, this.about, this.context);
  }

  commentary(): Promise<TextParcel> {
    const books = new Map<string, UnitDraft[]>();
    for (const { book, chapter, verse, last, source } of this.passages()) {
      const units = this.paragraphs(source).map((unit) => ({
        ...unit,
        chapter: chapter || 1,
        verse: verse || 1,
      }));
      if (!units.length) continue;
      if (last > verse)
        (units[0].marks ??= []).unshift({ kind: 'label', text: `${verse}-${last}`, last, from: 0, to: 0 });
      const all = books.get(book) ?? [];
      for (const unit of units) all.push(unit);
      books.set(book, all);
    }
    return packProse('commentary', [...books], this.about, this.context, this.canon().scheme);
  }

  dictionary(): Promise<TextParcel> {
    const path = dataPathOf(this.files[0].name, this.conf);
    const records = keyedEntries((ending) => this.file(path + ending), this.width, this.unpack);
    const sources = new Map<string, string>();
    for (const record of records) {
      const key = this.decode(record.key).replace(/\\?\s*$/, '');
      sources.set(key, [sources.get(key), this.decode(record.bytes)].filter(Boolean).join('\n\n'));
    }
    const letter = /hebrew/i.test(`${this.conf.feature} ${this.conf.name}`) ? 'H' : 'G';
    const entries = Array.from(sources, ([key, source]): DictionaryEntry => {
      const linked = source.startsWith('@LINK') ? (sources.get(source.slice(5).trim()) ?? '') : source;
      const [, own, number] = /^(?:([GH])0*|0+|(?=\d{5}))(\d{1,5}[A-Za-z]?)$/.exec(key) ?? [];
      const paragraphs = this.paragraphs(linked).map(({ text, marks }) => ({ text, marks }));
      return { key: number ? (own || letter) + number : key, paragraphs };
    });
    return packDictionary(
      entries.filter(({ key, paragraphs }) => key && paragraphs.length),
      this.about,
      this.context,
    );
  }

  private paragraphs(source: string): UnitDraft[] {
    const out = new Composer();
    this.markup(out)(source);
    return out.finish();
  }

  private decode(bytes: Uint8Array): string {
    const text = decodeAs(bytes, this.encoding).replaceAll('\0', '');
    this.badCharacters += countBadCharacters(text);
    return text;
  }

  private find(path: string): SourceFile | undefined {
    return this.files.find(({ name }) => name.toLowerCase() === path.toLowerCase());
  }

  private file(path: string): DataFile {
    const name = path.slice(path.lastIndexOf('/') + 1);
    const found = this.find(path);
    if (!found) throw importProblems.missingPart(name);
    return new DataFile(name, found.bytes);
  }

  private canon(): Canon {
    const { name, versification = CANON_NAMES[0] } = this.conf;
    const canon = findCanon(versification);
    if (!canon) throw importProblems.unknownScheme(name, versification);
    return canon;
  }

  /** A testament's index has two headings of its own, then one before each book and each chapter. */
  private *passages(): Generator<Passage> {
    const passages: Passage[] = [];
    const folder = dataPathOf(this.files[0].name, this.conf);
    const blockLetter = (this.conf.blocktype ?? 'CHAPTER').charAt(0).toLowerCase();
    this.canon().testaments.forEach((books, testament) => {
      const stem = `${folder}/${testament ? 'nt' : 'ot'}`;
      if (!this.files.some(({ name }) => name.toLowerCase().startsWith(stem.toLowerCase()))) return;
      const open = (ending: string): DataFile =>
        this.file(stem + (this.unpack ? `.${blockLetter}` : '') + ending);
      const expected = books
        .flatMap(({ chapters }) => [0, ...chapters])
        .reduce((sum, verses) => sum + verses + 1, 2);
      const entryAt = verseEntries(open, expected, this.width, this.unpack);
      for (const heading of [0, 1].flatMap((index) => entryAt(index) ?? []))
        passages.push({
          book: books[0].id,
          chapter: 0,
          verse: 0,
          last: 0,
          source: this.decode(heading.bytes),
        });
      let index = 2;
      for (const { id: book, chapters } of books) {
        [0, ...chapters].forEach((verses, chapter) => {
          let place;
          for (let verse = 0; verse <= verses; verse++) {
            const entry = entryAt(index++);
            if (entry && entry.place === place && verse > 1) passages[passages.length - 1].last = verse;
            else if (entry)
              passages.push({ book, chapter, verse, last: verse, source: this.decode(entry.bytes) });
            place = entry?.place;
          }
        });
      }
    });
    if (!passages.length) throw importProblems.missingPart(this.conf.datapath ?? 'DataPath');
    for (const [done, passage] of passages.entries()) {
      if (done % 500 === 0) this.context.progress(done / passages.length);
      yield passage;
    }
  }
}

/** The first file is the module's conf, and the rest are its data. */
export async function readModule(files: SourceFile[], context: ReadContext): Promise<TextParcel[]> {
  const conf = readConf((await decodeText(files[0].bytes)).text);
  const module = new SwordModule(conf, files, context);
  const { family } = module;
  const parcel = await module[family === 'text' ? 'bible' : family === 'com' ? 'commentary' : 'dictionary']();
  if (module.badCharacters) context.warn(importWarnings.badCharacters(module.badCharacters));
  return [parcel];
}
