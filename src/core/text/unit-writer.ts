import type { Mark, Span, Tag, UnitDraft } from './types.ts';

/**
 * Collects a unit's string piece by piece, as markup is walked. White space collapses to one space and never
 * opens or ends the unit, and marks land on the words, not on the spaces around them.
 */
export class UnitWriter {
  private text = '';
  private spaceIsDue = false;
  // Made when first needed, since most verses have none.
  private marks?: Mark[];
  private tags?: Tag[];
  private dividers?: number[];

  constructor(
    readonly chapter: number,
    readonly verse: number,
  ) {}

  /** Where the next word will start. */
  get offset(): number {
    return this.text.length + (this.spaceIsDue ? 1 : 0);
  }

  /** Where the last word ended. */
  get end(): number {
    return this.text.length;
  }

  write(piece: string): void {
    if (piece === ' ') return void (this.spaceIsDue = this.text !== '');
    const collapsed = /[\t\r\n]| {2}/.test(piece) ? piece.replace(/[ \t\r\n]+/g, ' ') : piece;
    if (collapsed.startsWith(' ')) this.spaceIsDue = this.text !== '';
    const words = collapsed.slice(
      collapsed.startsWith(' ') ? 1 : 0,
      collapsed.endsWith(' ') ? -1 : undefined,
    );
    if (!words) return;
    this.text += this.spaceIsDue ? ` ${words}` : words;
    this.spaceIsDue = collapsed.endsWith(' ');
  }

  /** Writes punctuation that clings to the word before it. */
  attach(piece: string): void {
    this.spaceIsDue = false;
    this.write(piece);
  }

  /** Marks all that was written since `from`, an earlier `offset`; without it, marks the place reached. */
  mark(mark: Omit<Mark, keyof Span>, from = this.offset): void {
    (this.marks ??= []).push({ ...mark, from, to: Math.max(from, this.text.length) });
  }

  tag(tag: Omit<Tag, keyof Span>, from: number): void {
    (this.tags ??= []).push({ lemma: tag.lemma, morph: tag.morph, from, to: this.text.length });
  }

  divide(): void {
    (this.dividers ??= []).push(this.offset);
  }

  finish(): UnitDraft {
    const { chapter, verse, text, tags, dividers } = this;
    if (!this.marks) return { chapter, verse, text, marks: undefined, tags, dividers };
    const inside = (offset: number): number => Math.min(offset, text.length);
    const marks = this.marks.map((mark) => ({ ...mark, from: inside(mark.from), to: inside(mark.to) }));
    return { chapter, verse, text, marks: marks.sort((a, b) => a.from - b.from), tags, dividers };
  }
}

/** Replaces a stretch of a unit's string, and moves its marks, tags and dividers to match. */
export function spliceUnit(unit: UnitDraft, { from, to }: Span, insert = ''): UnitDraft {
  const end = from + insert.length;
  const move = (offset: number): number => (offset <= from ? offset : Math.max(end, offset - to + end));
  const moveSpan = <Item extends Span>(item: Item): Item => ({
    ...item,
    from: move(item.from),
    to: move(item.to),
  });
  return {
    ...unit,
    text: unit.text.slice(0, from) + insert + unit.text.slice(to),
    marks: unit.marks?.map(moveSpan),
    tags: unit.tags?.map(moveSpan),
    dividers: unit.dividers?.filter((offset) => offset <= from || offset >= to).map(move),
  };
}
