import { NEW_TESTAMENT_BOOKS } from '#core/references/books.ts';
import type { UnitDraft } from '#core/text/types.ts';
import { UnitWriter } from '#core/text/unit-writer.ts';
import { Composer } from '../import/composer.ts';
import { importProblems } from '../import/problems.ts';
import type { Close } from '../xml.ts';

const LABEL = /^(\d{1,3})\p{L}?(?:[-–,](\d{1,3})\p{L}?)*$/u;

/** A composer whose units are verses. Paragraphs become marks, and words outside any verse are dropped. */
export class BibleComposer extends Composer {
  readonly books = new Map<string, UnitDraft[]>();
  readonly unknownBooks = new Set<string>();
  hasWordsOutside = false;
  private bookName = '';
  private chapterNumber = 1;

  /** `corrections` overrides the id of a book, by the name that the file has for it. */
  constructor(private readonly corrections: Record<string, string> = {}) {
    super();
  }

  book(name: string, recognised: string | undefined): void {
    if (name === this.bookName) return;
    this.endUnit();
    if (this.bookName) this.waiting = [];
    this.bookName = name;
    this.chapterNumber = 1;
    if (!recognised) this.unknownBooks.add(name);
    const key = recognised ?? name;
    const id = Object.hasOwn(this.corrections, key) ? this.corrections[key] : recognised;
    this.units = (id ? this.books.get(id) : undefined) ?? [];
    if (id) this.books.set(id, this.units);
    this.testament = id && NEW_TESTAMENT_BOOKS.includes(id) ? 'G' : 'H';
  }

  chapter(number: string): void {
    this.endUnit();
    if (!/^\s*\d{1,3}\s*$/.test(number)) throw importProblems.badNumber(number, this.bookName);
    this.chapterNumber = Number(number);
  }

  /** `label` is `3`, `5b` or `4-5a`. */
  verse(label: string): void {
    this.endUnit();
    // A heading that holds a verse, as a psalm's title may, is that verse's text.
    if (this.captures.length) this.captures = this.captures.filter(({ yieldsToVerse }) => !yieldsToVerse);
    if (/^\d{1,3}$/.test(label))
      return void (this.writer = new UnitWriter(this.chapterNumber, Number(label)));
    const text = label.replace(/[\s\u200e\u200f]/g, '');
    const match: (string | undefined)[] | null = LABEL.exec(text);
    if (!match) throw importProblems.badNumber(label, this.bookName);
    const verse = Number(match[1]);
    this.writer = new UnitWriter(this.chapterNumber, verse);
    if (text !== match[1])
      this.writer.mark({ kind: 'label', text, last: Math.max(verse, Number(match[2] ?? 0)) });
  }

  endVerse(): void {
    this.endUnit();
  }

  override block(): Close {
    this.before({ kind: 'paragraph' });
    return () => this.write(' ');
  }

  /** Takes words that belong to no verse. */
  introduction(): Close {
    return this.capture(() => (this.hasWordsOutside = true), true);
  }

  colophon(): Close {
    return this.capture((text) => {
      const last = this.writer ? undefined : this.units.at(-1);
      if (last)
        (last.marks ??= []).push({ kind: 'colophon', text, from: last.text.length, to: last.text.length });
      else this.after({ kind: 'colophon', text });
    });
  }

  protected override openUnit(): undefined {
    this.hasWordsOutside = true;
    return undefined;
  }

  protected override endUnit(): void {
    const title = this.writer?.end === 0 ? this.waiting.find(({ kind }) => kind === 'title') : undefined;
    // Where the title is all that a verse has, the text numbers its titles.
    if (title?.text) {
      this.waiting = this.waiting.filter((mark) => mark !== title);
      this.write(title.text);
    }
    super.endUnit();
  }
}
