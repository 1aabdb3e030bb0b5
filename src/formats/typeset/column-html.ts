import type { Piece } from '#core/references/align.ts';
import { hebrewNumeral } from '#core/references/hebrew-numerals.ts';
import type { TextInfo } from '#core/text/types.ts';
import { scriptOfText } from '#core/words/display.ts';
import { escapeMarkup as escape } from '../markup.ts';
import type { Decoration, Setting } from './setting.ts';
import { linkedHtml, UnitSetter, type Source } from './unit-html.ts';

export const textAttributes = ({ id, language, direction, abbreviation }: TextInfo): string =>
  `class="text ${scriptOfText(language)}" lang="${escape(language)}" dir="${escape(direction)}" data-text="${escape(id)}" data-name="${escape(abbreviation)}"`;

const NOTE_SIGNS = 'abcdefghijklmnopqrstuvwxyz';

/** Gathers units of one text into paragraphs and lines, with their headings and footnotes. */
export class ColumnSetter {
  private html = '';
  private isOpen = false;
  private notes: string[] = [];
  private noteCount = 0;

  constructor(
    private readonly source: Source,
    private readonly setting: Setting,
    /** Verses of another chapter show their chapter too. */
    private readonly chapter: number,
    /** Whether verses run on in one paragraph. */
    private readonly flows: boolean,
  ) {}

  addTitle(title: string): void {
    if (this.setting.display.titles)
      this.addBlock(`<p class="title">${linkedHtml(title, this.source.text, this.setting)}</p>`);
  }

  add(piece: Piece, decorations: readonly Decoration[], attributes = ''): void {
    const { book, text } = this.source;
    const { display, tools } = this.setting;
    const marks = book.marks(piece.unit);
    if (!piece.from && display.titles) this.addHeadings(piece.unit);
    const lines = new UnitSetter(this.source, piece, this.setting, decorations, (note) =>
      this.addNote(note),
    ).set();
    const item = marks.find(({ kind }) => kind === 'item');
    const isQuote = marks.some(({ kind }) => kind === 'quote');
    const keepsBreaks = display.layout === 'paragraphs' || text.kind !== 'bible';
    lines.forEach(({ opens, level = 0, html }, index) => {
      if ((opens && keepsBreaks) || !this.isOpen || (!index && !this.flows)) {
        const depth = Math.min(6, item ? (item.level ?? 1) : keepsBreaks ? level : 0);
        const isNew = (opens === 'paragraph' && keepsBreaks) || (!index && text.kind !== 'bible');
        const classes = [isNew && 'opening', depth && 'indented', isQuote && 'quote']
          .filter(Boolean)
          .join(' ');
        this.addBlock(`<p class="${classes}"${depth ? ` style="--level:${depth}"` : ''}>`);
        this.isOpen = true;
      }
      const bullet = item ? `<span class="aside">${escape(item.text ?? '•')}&nbsp;</span>` : '';
      const start = index ? '' : signsHtml(decorations) + this.number(piece) + bullet;
      this.html += `<span class="verse" data-u="${piece.unit}"${attributes}>${start}${html}</span> `;
    });
    if (tools.transliterate) {
      const words = book.tokens(piece.unit).filter(({ from }) => from >= piece.from && from < piece.to);
      const latin = words
        .map((word) => tools.transliterate?.(word.text))
        .join(' ')
        .trim();
      if (latin) this.addBlock(`<p class="aside romanised" dir="ltr">${escape(latin)}</p>`);
    }
  }

  /** All that was added since the last call, with its footnotes. */
  finish(): string {
    this.addBlock(this.notes.length ? `<div class="notes">${this.notes.join('')}</div>` : '');
    const { html } = this;
    [this.html, this.notes] = ['', []];
    return html;
  }

  private addBlock(html: string): void {
    this.html += `${this.isOpen ? '</p>' : ''}${html}`;
    this.isOpen = false;
  }

  private addHeadings(unit: number): void {
    const { book, text } = this.source;
    const { chapter } = book.address(unit);
    const chapterTitle = book.unitsOfChapter(chapter).from === unit && text.books[0].titles?.[chapter - 1];
    for (const { kind, text: words = '', level = 2 } of book.marks(unit)) {
      if (kind === 'introduction')
        this.addBlock(`<p class="introduction">${linkedHtml(words, text, this.setting)}</p>`);
      if (kind !== 'heading' || words === chapterTitle) continue;
      this.addBlock(`<h3 class="level-${Math.min(3, level)}">${linkedHtml(words, text, this.setting)}</h3>`);
    }
  }

  private addNote(note: string): string {
    const sign = NOTE_SIGNS[this.noteCount++ % NOTE_SIGNS.length];
    this.notes.push(
      `<p><sup class="call">${sign}</sup> ${linkedHtml(note, this.source.text, this.setting)}</p>`,
    );
    return sign;
  }

  private number({ unit, half }: Piece): string {
    const { book, text } = this.source;
    const { numbers } = this.setting.display;
    const { chapter, verse } = book.address(unit);
    const hasLabel = book.marks(unit).some(({ kind }) => kind === 'label');
    const isUnnumbered =
      !verse || book.seek(chapter, verse) < unit || (text.kind === 'document' && !text.isNumbered);
    if (numbers === 'none' || (!hasLabel && isUnnumbered)) return '';
    const label = `${chapter === this.chapter ? '' : `${chapter}:`}${book.label(unit)}${half ?? ''}`;
    const shown =
      numbers === 'hebrew' ? label.replace(/\d+/g, (digits) => hebrewNumeral(Number(digits))) : label;
    return `<bdi class="aside number">${escape(shown)}</bdi>&nbsp;`;
  }
}

const signsHtml = (decorations: readonly Decoration[]): string =>
  decorations
    .flatMap(({ sign }) => (sign?.address.startsWith('#/') ? sign : []))
    .map(
      ({ symbol, label, address }) =>
        `<a class="aside margin" href="${escape(address)}" aria-label="${escape(label)}" title="${escape(label)}">${escape(symbol)}</a>`,
    )
    .join('');
