/** Sets one unit as HTML. Strings, not components, because a page of five texts has thousands of words. */
import type { Piece } from '#core/references/align.ts';
import type { Book } from '#core/text/book.ts';
import { cutIntoRuns } from '#core/text/runs.ts';
import type { Mark, Span, TextInfo } from '#core/text/types.ts';
import { shape } from '#core/words/display.ts';
import { numbersOf, wordsOf, type Word } from '#core/words/word.ts';
import { escapeMarkup as escape } from '../markup.ts';
import type { Decoration, Setting } from './setting.ts';

/** A stretch of a unit between two breaks of paragraph or line. */
export interface Line {
  opens?: 'paragraph' | 'line';
  level?: number;
  html: string;
}

export interface Source {
  text: TextInfo;
  book: Book;
}

/** Only its span and these two count; one that covers nothing is a morpheme divider. */
type Paint = Mark & { className?: string; colour?: string };

const STYLES = new Set(['italic', 'bold', 'underline', 'smallCaps', 'red', 'large', 'small', 'raised']);
const COLOUR = /^(?:#[\da-f]{3,8}|[a-z]+|var\(--[\w-]+\))$/i;

/** A heading or footnote, with its references as links. */
export function linkedHtml(words: string, text: TextInfo, { tools, linkTo, display }: Setting): string {
  let [html, at] = ['', 0];
  for (const { from, to, text: osis = '' } of tools.findLinks?.(words, text) ?? []) {
    if (from < at) continue;
    html += `${escape(words.slice(at, from))}<a href="${escape(linkTo(osis, text))}">${escape(words.slice(from, to))}</a>`;
    at = to;
  }
  return html + escape(shape(words.slice(at), display));
}

export class UnitSetter {
  private readonly lines: Line[] = [{ html: '' }];
  private readonly string: string;
  private readonly marks: readonly Mark[];
  private readonly paints: Paint[];
  private readonly points: Mark[];

  constructor(
    private readonly source: Source,
    private readonly piece: Piece,
    private readonly setting: Setting,
    decorations: readonly Decoration[],
    /** Takes a footnote, and gives the sign that points to it. */
    private readonly addNote: (note: string) => string,
  ) {
    const { book } = source;
    this.string = book.text(piece.unit);
    this.marks = book.marks(piece.unit);
    const { length } = this.string;
    const dividers = setting.display.dividers ? book.dividers(piece.unit) : [];
    this.paints = [
      ...this.marks
        .filter(({ kind, from, to }) => STYLES.has(kind) && from < to)
        .map((mark) => ({ ...mark, className: `m-${mark.kind}` })),
      ...decorations
        .filter(({ sign }) => !sign)
        .map(({ from = 0, to = length, kind = 'tinted', colour }): Paint => ({
          kind: 'bold',
          from,
          to,
          className: kind,
          colour,
        })),
      ...dividers.map((at): Paint => ({ kind: 'half', from: at, to: at })),
    ];
    // A note that covers words stands after them. A mark at the cut between two halves belongs to the second.
    this.points = this.marks
      .filter(({ kind, from, to }) => from === to || kind === 'note')
      .filter(({ to }) => to >= piece.from && (to < piece.to || piece.to === length))
      .sort((a, b) => a.to - b.to);
  }

  set(): Line[] {
    const { piece, source } = this;
    const marked = this.marks.filter(({ kind }) => kind === 'link');
    const found =
      source.text.kind === 'bible' ? [] : (this.setting.tools.findLinks?.(this.string, source.text) ?? []);
    const links = [
      ...marked,
      ...found.filter(({ from, to }) => !marked.some((mark) => mark.from < to && from < mark.to)),
    ];
    const words = wordsOf(source.book, piece.unit);
    const items = [...links, ...words.map((word, index) => ({ ...word, index }))].sort(
      (a, b) => a.from - b.from,
    );
    let at = piece.from;
    for (const item of items) {
      if (item.from < at || item.to > piece.to) continue;
      this.writeBetween(at, item.from);
      this.write('kind' in item ? this.link(item) : this.word(item, item.index));
      at = item.to;
    }
    this.writeBetween(at, piece.to);
    return this.lines;
  }

  private write(html: string): void {
    this.lines[this.lines.length - 1].html += html;
  }

  private writeBetween(from: number, to: number): void {
    let at = from;
    while (this.points.length && this.points[0].to <= to) {
      const mark = this.points.shift() as Mark;
      // A footnote's sign clings to the word before it.
      const end =
        mark.kind === 'note' ? at + this.string.slice(at, mark.to).trimEnd().length : Math.max(at, mark.to);
      this.write(this.painted({ from: at, to: end }));
      this.writePoint(mark);
      at = end;
    }
    this.write(this.painted({ from: at, to }));
  }

  private writePoint({ kind, text = '', level, picture = '' }: Mark): void {
    const { display } = this.setting;
    if (kind === 'paragraph' || kind === 'line') {
      const open = this.lines[this.lines.length - 1].html ? undefined : this.lines.pop();
      const opens = open?.opens === 'paragraph' ? 'paragraph' : kind;
      this.lines.push({ opens, level: kind === 'line' ? (level ?? 1) : open?.level, html: '' });
    } else if (kind === 'note' && display.footnotes)
      this.write(`<sup class="aside call">${this.addNote(text)}</sup>`);
    else if (kind === 'sign') this.write(`<span class="aside sign">${escape(text)}</span>`);
    else if (kind === 'colophon' && display.titles)
      this.write(`<span class="aside colophon">${escape(text)}</span>`);
    else if (kind === 'picture') this.write(`<img data-picture="${escape(picture)}" alt="${escape(text)}">`);
  }

  private painted(span: Span): string {
    const show = ({ from, to }: Span): string =>
      escape(shape(this.string.slice(from, to), this.setting.display));
    const paints = this.paints.filter(({ from, to }) => from < span.to && to > span.from);
    if (!paints.length) return show(span);
    return cutIntoRuns(span, this.string.length, paints)
      .filter(({ from, to }) => from < to)
      .map((run) => {
        const covering: Paint[] = run.covering;
        const divider = run.points.length ? '<span class="aside divider">/</span>' : '';
        if (!covering.length) return divider + show(run);
        const colour = covering.findLast((paint) => COLOUR.test(paint.colour ?? ''))?.colour;
        const tag = covering.some(({ className }) => className === 'hit') ? 'mark' : 'span';
        const classes = covering.map(({ className }) => className).join(' ');
        return `${divider}<${tag} class="${classes}"${colour ? ` style="--tint:${colour}"` : ''}>${show(run)}</${tag}>`;
      })
      .join('');
  }

  private link(mark: Mark): string {
    return `<a href="${escape(this.setting.linkTo(mark.text ?? '', this.source.text))}">${this.painted(mark)}</a>`;
  }

  private word(word: Word, index: number): string {
    const { display, tools } = this.setting;
    const isKetiv =
      !word.isRead &&
      this.marks.some(({ kind, from, to }) => kind === 'qere' && from <= word.from && word.to <= to);
    if ((isKetiv && display.qere === 'qere') || (word.isRead && display.qere === 'ketiv')) return '';
    const hasBoth = display.qere === 'both';
    const shown = word.isRead
      ? escape(shape(hasBoth ? `[${word.text}]` : word.text, display))
      : this.painted(word);
    const [before, after] = word.isRead
      ? [' ', /^[\s׃־]?$/.test(this.string.charAt(word.to)) ? '' : ' ']
      : ['', ''];
    const kind = isKetiv && hasBoth ? ' ketiv' : '';
    const notes = tools.annotate?.(word, this.source.text) ?? [];
    if (notes.length) {
      const lines = notes.map(
        ([name, line]) => `<span class="aside under ${name}" dir="auto">${escape(line) || '&nbsp;'}</span>`,
      );
      return `${before}<span class="tower${kind}" data-w="${index}"><span>${shown}</span>${lines.join('')}</span>${after}`;
    }
    const numbers = display.strongs === 'off' ? '' : numbersOf(word.lemma).join(' ');
    const strongs = numbers && `<bdi class="aside strongs">${numbers}</bdi>`;
    const opening = numbers && display.strongs === 'lines' ? '<span class="own-line"></span>' : '';
    return `${before}${opening}<span${kind && ` class="${kind}"`} data-w="${index}">${shown}${strongs}</span>${after}`;
  }
}
