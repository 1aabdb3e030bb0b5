import type { Mark, Span, Tag, UnitDraft } from '#core/text/types.ts';
import { UnitWriter } from '#core/text/unit-writer.ts';
import type { Close } from '../xml.ts';

export type BareMark = Omit<Mark, keyof Span>;

interface OpenSpan {
  mark?: BareMark;
  tag?: Omit<Tag, keyof Span>;
  /** Unset until its first word in the present unit. */
  from?: number;
}

export const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();

/**
 * What every markup reader writes to. It turns a stream of words, styles and breaks into units; here each block
 * is a unit, as in a document. Styles may run on from one unit into the next.
 */
export class Composer {
  units: UnitDraft[] = [];
  /** The letter of Strong's numbers that come without one. */
  testament: 'H' | 'G' = 'H';
  protected writer?: UnitWriter;
  /** Marks that wait for the next word. */
  protected waiting: BareMark[] = [];
  protected captures: { text: string; yieldsToVerse: boolean }[] = [];
  private spans: OpenSpan[] = [];
  // Each is worked out and held once, however many words have it.
  private readonly morphs = new Map<string, string>();
  private readonly lemmas = { H: new Map<string, string>(), G: new Map<string, string>() };

  write(text: string): void {
    if (this.captures.length) {
      this.captures[this.captures.length - 1].text += text;
    } else if (!/\S/.test(text)) {
      this.writer?.write(text && ' ');
    } else {
      const writer = this.writer ?? this.openUnit();
      if (writer && (this.waiting.length || this.spans.length)) this.place(writer, text);
      writer?.write(text);
    }
  }

  /** Sets a mark before the next word. */
  before(mark: BareMark): void {
    if (this.captures.length) return this.write(' ');
    const isBreak = ({ kind }: BareMark): boolean =>
      kind === 'paragraph' || kind === 'line' || kind === 'item';
    if (isBreak(mark)) {
      this.write(' ');
      this.waiting = this.waiting.filter(({ kind }) => kind !== mark.kind);
    }
    this.waiting.push(mark);
  }

  /** Sets a mark after the last word. */
  after(mark: BareMark): void {
    // A note on a heading goes to the words under it.
    if (this.captures.length === 1 && this.captures[0].yieldsToVerse) this.waiting.push(mark);
    else if (this.captures.length) return;
    else if (this.writer) this.writer.mark(mark, this.writer.end);
    else this.waiting.push(mark);
  }

  /** Starts a paragraph, and returns what ends it. */
  block(): Close {
    const end = (): void => (this.captures.length ? this.write(' ') : this.endUnit());
    end();
    return end;
  }

  line(level = 1): void {
    this.before({ kind: 'line', level });
  }

  picture(picture: string, text: string): void {
    const writer = this.captures.length ? undefined : (this.writer ?? this.openUnit());
    if (!writer) return;
    this.place(writer, '');
    writer.mark({ kind: 'picture', picture, text });
  }

  style(mark: BareMark): Close {
    return this.openSpan({ mark });
  }

  /** `numbers` is any list of Strong's numbers, such as `strong:H0430 strong:H853`. */
  word(numbers = '', morphology = ''): Close | undefined {
    let lemma = this.lemmas[this.testament].get(numbers);
    if (lemma === undefined) {
      const found = Array.from(numbers.matchAll(/(?:^|[\s:,;/|])([HG]?)0*(\d{1,5})(?!\d)/gi));
      lemma = found.map(([, letter, number]) => (letter.toUpperCase() || this.testament) + number).join(' ');
      this.lemmas[this.testament].set(numbers, lemma);
    }
    let morph = this.morphs.get(morphology);
    if (morph === undefined)
      this.morphs.set(morphology, (morph = morphology.replace(/[\w.-]+:/g, '').trim()));
    if ((!lemma && !morph) || this.spans.some(({ tag }) => tag)) return undefined;
    return this.openSpan({ tag: { lemma, morph } });
  }

  /** Takes the words out of the text until it is closed, and hands them to `take`. */
  capture(take?: (text: string) => void, yieldsToVerse = false): Close {
    const capture = { text: '', yieldsToVerse };
    this.captures.push(capture);
    return () => {
      const index = this.captures.lastIndexOf(capture);
      if (index < 0) return;
      this.captures.length = index;
      if (squeeze(capture.text)) take?.(squeeze(capture.text));
    };
  }

  note(): Close {
    return this.capture((text) => this.after({ kind: 'note', text }));
  }

  heading(level?: number, kind: 'heading' | 'title' = 'heading'): Close {
    this.block();
    return this.capture((text) => this.before({ kind, text, level }), true);
  }

  /** Ends the last unit. Headings and notes that no words follow get an empty one. */
  finish(): UnitDraft[] {
    this.endUnit();
    const writer = this.waiting.some(({ kind }) => kind === 'heading' || kind === 'note') && this.openUnit();
    if (writer) this.place(writer, '');
    this.endUnit();
    return this.units;
  }

  protected openUnit(): UnitWriter | undefined {
    return (this.writer = new UnitWriter(0, 0));
  }

  protected endUnit(): void {
    if (!this.writer) return;
    for (const span of this.spans) this.endSpan(span);
    this.units.push(this.writer.finish());
    this.writer = undefined;
  }

  private place(writer: UnitWriter, text: string): void {
    if (/^[ \t\n]/.test(text)) writer.write(' ');
    for (const mark of this.waiting.splice(0)) writer.mark(mark);
    for (const span of this.spans) span.from ??= writer.offset;
  }

  private openSpan(span: OpenSpan): Close {
    // A style within itself adds nothing, and tags left unclosed would pile up.
    const isRepeat = span.mark && this.spans.some(({ mark }) => mark?.kind === span.mark?.kind);
    if (this.captures.length || isRepeat) return () => undefined;
    this.spans.push(span);
    return () => {
      this.endSpan(span);
      this.spans = this.spans.filter((other) => other !== span);
    };
  }

  private endSpan(span: OpenSpan): void {
    if (span.from === undefined) return;
    if (span.mark) this.writer?.mark(span.mark, span.from);
    if (span.tag) this.writer?.tag(span.tag, span.from);
    span.from = undefined;
  }
}
