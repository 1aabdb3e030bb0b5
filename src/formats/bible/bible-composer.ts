import { NEW_TESTAMENT_BOOKS } from '#core/references/books.ts';
import type { UnitDraft } from '#core/text/types.ts';
import { UnitWriter } from '#core/text/unit-writer.ts';
import { Composer, type BareMark } from '../import/composer.ts';
import { importProblems } from '../import/problems.ts';
import type { Close } from '../xml.ts';

const LABEL = /^(\d{1,3})\p{L}?(?:[-–,](\d{1,3})\p{L}?)*$/u;

function closeWith(unit: UnitDraft, mark: BareMark): void {
  (unit.marks ??= []).push({ ...mark, from: unit.text.length, to: unit.text.length });
}

/** A composer whose units are verses. Paragraphs become marks, and so do words outside any verse. */
export class BibleComposer extends Composer {
  readonly books = new Map<string, UnitDraft[]>();
  readonly unknownBooks = new Set<string>();
  /** The parts that have words but no verse to set them by, such as a glossary; '' for one without a name. */
  readonly unplaced = new Set<string>();
  figureCount = 0;
  /** The book being read, unless it is left out. */
  bookId?: string;
  /** The writer, while it takes words that belong to no verse. */
  private outside?: UnitWriter;
  private bookName = '';
  private chapterNumber = 1;

  /** `corrections` overrides the id of a book, by the name that the file has for it. */
  constructor(private readonly corrections: Record<string, string> = {}) {
    super();
  }

  book(name: string, recognised: string | undefined): void {
    if (name === this.bookName) return;
    if (this.bookName) this.endBook();
    else this.endUnit();
    this.bookName = name;
    this.chapterNumber = 1;
    if (!recognised) this.unknownBooks.add(name);
    const key = recognised ?? name;
    const id = Object.hasOwn(this.corrections, key) ? this.corrections[key] : recognised;
    this.units = (id ? this.books.get(id) : undefined) ?? [];
    this.bookId = id;
    if (id) this.books.set(id, this.units);
    this.testament = id && NEW_TESTAMENT_BOOKS.includes(id) ? 'G' : 'H';
  }

  /** Words that no verse follows close the book. */
  endBook(): void {
    this.endUnit();
    const last = this.bookName ? this.units.at(-1) : undefined;
    for (const { kind, text } of this.waiting.splice(0).filter(({ text }) => text)) {
      if (last) closeWith(last, { kind: kind === 'note' ? kind : 'colophon', text });
      else this.unplaced.add(this.bookName);
    }
    this.bookName = '';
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
    this.endOutside();
    this.before({ kind: 'paragraph' });
    return () => (this.write(' '), this.endOutside());
  }

  override line(level?: number): void {
    this.endOutside();
    super.line(level);
  }

  /** Takes words that belong to no verse, even if one is open. */
  introduction(): Close {
    this.endOutside();
    if (!this.writer) return () => this.endOutside();
    return this.capture((text) => this.before({ kind: 'introduction', text }), true);
  }

  /** Passes over an illustration or a sidebar, and counts it. */
  figure(): Close {
    this.figureCount++;
    return this.capture();
  }

  colophon(): Close {
    return this.capture((text) => {
      this.endOutside();
      const last = this.writer ? undefined : this.units.at(-1);
      if (last) closeWith(last, { kind: 'colophon', text });
      else this.after({ kind: 'colophon', text });
    });
  }

  protected override openUnit(): UnitWriter {
    return (this.writer = this.outside = new UnitWriter(0, 0));
  }

  private endOutside(): void {
    if (this.outside && !this.captures.length) this.endUnit();
  }

  /** Makes a mark of the words outside the verses. It waits for the next verse, with their headings and notes. */
  private keepOutside(): void {
    super.endUnit();
    this.outside = undefined;
    const { text, marks = [] } = this.units.pop() as UnitDraft;
    // A stray quotation mark or pilcrow is no paragraph of its own.
    if (!/[\p{L}\p{N}]/u.test(text)) {
      const last = this.units.at(-1);
      if (last?.text && /^[\p{Pe}\p{Pf}"'.,;:!? ]+$/u.test(text)) last.text += text;
      else this.unplaced.add(`“${text}”`);
      return void this.waiting.unshift(...marks.filter(({ from, to }) => from === to));
    }
    const worded = marks.filter(({ kind, text }) => text && kind !== 'link');
    this.waiting = [...worded, { kind: 'introduction', text }, ...this.waiting];
  }

  protected override endUnit(): void {
    if (this.outside) return this.keepOutside();
    const title = this.writer?.end === 0 ? this.waiting.find(({ kind }) => kind === 'title') : undefined;
    // Where the title is all that a verse has, the text numbers its titles.
    if (title?.text) {
      this.waiting = this.waiting.filter((mark) => mark !== title);
      this.write(title.text);
    }
    super.endUnit();
  }
}
