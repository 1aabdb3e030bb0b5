import { ALL_BOOKS } from '#core/references/books.ts';
import { parseOsis, rangeToOsis, toOsis, type VerseRange } from '#core/references/osis.ts';
import type { Recogniser } from '#core/references/recognise.ts';
import { convertVerse } from '#core/references/schemes.ts';
import type { Mark, UnitDraft } from '#core/text/types.ts';
import type { Mention } from './types.ts';

const EXCERPT_REACH = 90;

function excerptOf(text: string, { from, to }: Mark): string {
  const [start, end] = [Math.max(0, from - EXCERPT_REACH), to + EXCERPT_REACH];
  const words = text.slice(start, end);
  const opened = start ? `…${words.slice(words.indexOf(' ') + 1)}` : words;
  return end < text.length ? `${opened.slice(0, opened.lastIndexOf(' '))}…` : opened;
}

/** Makes links of the references in running text, in KJV numbering, and collects them for the citation index. */
export class Linker {
  readonly mentions: Mention[] = [];

  /** `scheme` is the numbering that the text cites by. */
  constructor(
    private readonly recogniser: Recogniser,
    private readonly scheme = 'kjv',
  ) {}

  /** Links that the file has made itself come first; those that lead nowhere are dropped. */
  link(unit: Pick<UnitDraft, 'text' | 'marks'>, findsMore = true): void {
    const own = (unit.marks ?? []).flatMap((mark) => (mark.kind === 'link' ? this.checked(mark) : [mark]));
    const isFree = ({ from, to }: Mark): boolean =>
      !own.some((mark) => mark.kind === 'link' && mark.from < to && from < mark.to);
    unit.marks = [...own, ...(findsMore ? this.find(unit.text).filter(isFree) : [])].sort(
      (a, b) => a.from - b.from,
    );
  }

  /** Also indexes the unit, with its notes and headings. */
  index(book: string, unit: UnitDraft): void {
    this.link(unit);
    const at = toOsis({ book, chapter: unit.chapter, verse: unit.verse || undefined });
    const add = (text: string, link: Mark): number =>
      this.mentions.push({
        at,
        range: parseOsis(link.text ?? '') as VerseRange,
        excerpt: excerptOf(text, link),
      });
    for (const mark of unit.marks ?? []) {
      const { kind, text = '' } = mark;
      if (kind === 'link') add(unit.text, mark);
      else if (kind === 'note' || kind === 'heading') for (const link of this.find(text)) add(text, link);
    }
  }

  private find(text: string): Mark[] {
    return this.recogniser
      .find(text)
      .flatMap(({ from, to, reference }) =>
        this.checked({ kind: 'link', from, to, text: rangeToOsis(reference) }),
      );
  }

  private checked(link: Mark): Mark[] {
    const reference = parseOsis(link.text ?? '');
    const ends = reference ? [reference.first, reference.last] : [];
    if (!reference || ends.some(({ book, chapter = 1 }) => !ALL_BOOKS.includes(book) || chapter > 151))
      return [];
    const range = this.recogniser.toVerses(reference);
    const first = convertVerse(range.first, this.scheme, 'kjv').at(0) ?? range.first;
    const last = convertVerse(range.last, this.scheme, 'kjv').at(-1) ?? range.last;
    const [from, to] = [first, last].map((end) => ({ ...end, verse: end.verse || 1 }));
    return [{ ...link, text: rangeToOsis({ first: from, last: to }) }];
  }
}
