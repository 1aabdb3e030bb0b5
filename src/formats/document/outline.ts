/** Gives the paragraphs of a document their chapters and numbers. */
import type { ContentsEntry, Mark, UnitDraft } from '#core/text/types.ts';
import { spliceUnit } from '#core/text/unit-writer.ts';
import type { Corrections } from '../import/types.ts';

/** A chapter is shown at once, so a longer one is parted at its next heading, and at twice this anywhere. */
const LONG_CHAPTER = 150;
const PRINTED_NUMBER = /^(?:§ ?)?(\d{1,5})(?:[.)]\s*(?!\d)|\s+|$)/;

export interface Outline {
  units: UnitDraft[];
  title?: string;
  titles: string[];
  contents: ContentsEntry[];
  isNumbered: boolean;
}

const headingsOf = ({ marks = [] }: UnitDraft): Mark[] => marks.filter(({ kind }) => kind === 'heading');

function printedNumber({ text, marks }: UnitDraft): number {
  const item = marks?.find(({ kind, level }) => kind === 'item' && level === 1)?.text;
  return Number(PRINTED_NUMBER.exec(item ?? '')?.[1] ?? PRINTED_NUMBER.exec(text)?.[1] ?? 0);
}

/** The longest rising run of printed numbers, by paragraph. Dates and inner lists fall outside it. */
function numberRun(units: UnitDraft[]): Map<number, number> {
  interface Link {
    unit: number;
    number: number;
    length: number;
    previous?: Link;
  }
  const endingAt = new Map<number, Link>();
  let longest: Link | undefined;
  units.map(printedNumber).forEach((number, unit) => {
    if (!number) return;
    const link: Link = { unit, number, length: 1 };
    for (let gap = 1; gap <= 50; gap++) {
      const previous = endingAt.get(number - gap);
      if (previous && previous.length >= link.length)
        Object.assign(link, { previous, length: previous.length + 1 });
    }
    if (link.length > (endingAt.get(number)?.length ?? 0)) endingAt.set(number, link);
    if (link.length > (longest?.length ?? 0)) longest = link;
  });
  const run = new Map<number, number>();
  for (let link = longest; link; link = link.previous) run.set(link.unit, link.number);
  return run;
}

function withoutNumber(unit: UnitDraft): UnitDraft {
  const marks = unit.marks?.filter(({ kind, text = '' }) => kind !== 'item' || !PRINTED_NUMBER.test(text));
  if (marks?.length !== unit.marks?.length) return { ...unit, marks };
  return spliceUnit(unit, { from: 0, to: PRINTED_NUMBER.exec(unit.text)?.[0].length ?? 0 });
}

export function outline(paragraphs: UnitDraft[], corrections: Corrections): Outline {
  const run = numberRun(paragraphs);
  const seemsNumbered = run.size >= 2 && run.size >= paragraphs.length / (run.size < 10 ? 2 : 8);
  const isNumbered = corrections.isNumbered ?? seemsNumbered;
  const headings = paragraphs.flatMap(headingsOf);
  const levels = [...new Set(headings.map(({ level = 1 }) => level))].sort((a, b) => a - b);
  for (const heading of headings) heading.level = levels.indexOf(heading.level ?? 1) + 1;
  // A lone heading at the top is the title, and the level under it makes the chapters.
  const hasTitle =
    headings.filter(({ level }) => level === 1).length === 1 && headingsOf(paragraphs[0]).at(0)?.level === 1;
  const chapterLevel = hasTitle ? 2 : 1;
  const ends = isNumbered && run.size ? corrections.chapterEnds : undefined;
  // The run is listed from its end.
  const [lastNumbered = Infinity] = run.keys();

  const titles = [''];
  const contents: ContentsEntry[] = [];
  let [verse, length, hasOwnVerse] = [0, 0, false];
  const units = paragraphs.map((paragraph, index) => {
    const above = headingsOf(paragraph);
    const main = above.findLast(({ level = 1 }) => level <= chapterLevel);
    const number = isNumbered ? run.get(index) : undefined;
    const mayPart = hasOwnVerse && (!isNumbered || index <= lastNumbered);
    const isLong = length >= LONG_CHAPTER * (above.length ? 1 : 2) && (!isNumbered || number !== undefined);
    const before = titles.length;
    if (ends)
      while (number && titles.length < ends.length && number > ends[titles.length - 1]) titles.push('');
    else if (mayPart && (main || isLong)) titles.push('');
    if (titles.length > before) [length, hasOwnVerse] = [0, false];
    if (!hasOwnVerse) titles[titles.length - 1] = (main ?? above.at(0))?.text ?? titles[titles.length - 1];
    length++;
    verse = isNumbered && run.size ? (number ?? verse) : isNumbered ? index + 1 : length;
    hasOwnVerse ||= !isNumbered || !run.size || number !== undefined;
    const chapter = titles.length;
    for (const { text = '', level = 1 } of above) contents.push({ title: text, level, chapter, verse });
    return { ...(number ? withoutNumber(paragraph) : paragraph), chapter, verse };
  });
  return { units, titles, contents, isNumbered, title: hasTitle ? headings[0].text : undefined };
}
