import { defineMessages } from '#core/messages.ts';
import { toOsis } from '#core/references/osis.ts';
import { shortName } from '#core/results/edits.ts';
import type { Excerpt, ResultCell, ResultColumn, ResultList, ResultRow } from '#core/results/list.ts';
import { countLines, readLine, type Line, type PackedLines } from '#core/search/lines.ts';
import { tokenize } from '#core/text/tokenize.ts';
import type { Span, TextInfo } from '#core/text/types.ts';
import { placeName } from './places.ts';

export const lineMessages = defineMessages('searchLines', {
  reference: 'Reference',
  section: 'Section',
  words: 'Text',
  hits: 'Hits',
  before: 'Before',
  hit: 'Word',
  after: 'After',
});
const m = lineMessages;

export const LINE_VIEWS = ['verses', 'starts', 'references', 'context'] as const;
export type LineView = (typeof LINE_VIEWS)[number];

export interface LineListing extends Pick<Excerpt, 'language' | 'direction'> {
  title: string;
  /** Absent for a pasted text. */
  text?: TextInfo;
  lines: PackedLines;
  total: number;
  view: LineView;
  /** In a joined list: the text whose order of books all follow. References then name their text if it is another. */
  leader?: TextInfo;
  sectionOf?: (line: number) => string;
}

const START_WORDS = 9;
/** A longer paragraph is cut down to this many characters around its first hit. */
const LONGEST_EXCERPT = 600;

const clip = (hits: Span[], from: number, to: number): Span[] =>
  hits
    .map((hit) => ({ from: Math.max(hit.from, from) - from, to: Math.min(hit.to, to) - from }))
    .filter((hit) => hit.from < hit.to);

function partOf({ text, hits }: Line, from: number, to: number): Pick<Excerpt, 'text' | 'hits'> {
  const lead = from ? '… ' : '';
  return {
    text: `${lead}${text.slice(from, to)}${to < text.length ? ' …' : ''}`,
    hits: clip(hits, from - lead.length, to),
  };
}

function excerptOf(line: Line, view: LineView): Pick<Excerpt, 'text' | 'hits'> {
  const { text, hits } = line;
  if (view === 'starts')
    return partOf(
      line,
      0,
      tokenize(text.slice(0, LONGEST_EXCERPT)).at(START_WORDS)?.from ??
        Math.min(text.length, LONGEST_EXCERPT),
    );
  if (text.length <= LONGEST_EXCERPT) return line;
  const from = text.lastIndexOf(' ', (hits.at(0)?.from ?? 0) - LONGEST_EXCERPT / 4) + 1;
  const end = text.indexOf(' ', from + LONGEST_EXCERPT);
  return partOf(line, from, end < 0 ? text.length : end);
}

/** The words before the hit, the hit, and the words after it. */
export function thirdsOf({ text, hits: [{ from, to }] }: Line): [string, string, string] {
  return [text.slice(0, from).trim(), text.slice(from, to), text.slice(to).trim()];
}

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

type LineColumn = ResultColumn & { cell: (line: Line, index: number) => ResultCell };

function columnsOf({
  text,
  leader = text,
  lines,
  total,
  view,
  language,
  direction,
  sectionOf,
}: LineListing): LineColumn[] {
  const lineAt = (index: number): Line => readLine(lines, index);
  const excerpt = ({ text, hits }: Pick<Excerpt, 'text' | 'hits'>): Excerpt => ({
    text,
    hits,
    language,
    direction,
  });
  const order = [...new Set([...(leader?.books.map(({ id }) => id) ?? []), ...lines.books])];
  const suffix = text && text.id !== leader?.id ? ` (${text.abbreviation})` : '';
  const isWhole = countLines(lines) === total;
  const reference: LineColumn = {
    key: 'reference',
    label: m.reference,
    cell: ({ address }) => placeName(text, address) + suffix,
    sortKey(index) {
      const { address, unit } = lineAt(index);
      return ((order.indexOf(address.book) * 1e4 + address.chapter) * 1e4 + address.verse) * 1e6 + unit;
    },
  };
  if (view !== 'context') {
    const hits: LineColumn = {
      key: 'hits',
      label: m.hits,
      width: 0.4,
      numeric: true,
      descendingFirst: true,
      sortable: isWhole,
      cell: (line) => line.hits.length,
    };
    if (view === 'references') return [reference, hits];
    return [
      reference,
      {
        key: 'text',
        label: m.words,
        width: 3.8,
        isProse: true,
        sortable: isWhole,
        cell: (line) => excerpt(excerptOf(line, view)),
      },
    ];
  }

  const [before, after] = direction === 'rtl' ? (['left', 'right'] as const) : (['right', 'left'] as const);
  const context: LineColumn[] = [
    {
      key: 'before',
      label: m.before,
      width: 2.6,
      align: before,
      cell: (line) => excerpt({ text: thirdsOf(line)[0] }),
      sortKey: (index) =>
        wordsOf(thirdsOf(lineAt(index))[0])
          .reverse()
          .join(' '),
    },
    {
      key: 'hit',
      label: m.hit,
      align: 'center',
      sortable: isWhole,
      cell: (line) => excerpt({ text: thirdsOf(line)[1], hits: [{ from: 0, to: thirdsOf(line)[1].length }] }),
    },
    {
      key: 'after',
      label: m.after,
      width: 2.6,
      align: after,
      cell: (line) => excerpt({ text: thirdsOf(line)[2] }),
      sortKey: (index) => wordsOf(thirdsOf(lineAt(index))[2]).join(' '),
    },
  ];
  const section: LineColumn[] = sectionOf
    ? [{ key: 'section', label: m.section, sortable: isWhole, cell: (_, index) => sectionOf(index) }]
    : [];
  return [reference, ...section, ...(direction === 'rtl' ? context.reverse() : context)];
}

/** Verses, or hits in context, as a result list. */
export function listLines(listing: LineListing): ResultList {
  const { title, text, lines, total, view, language } = listing;
  const columns = columnsOf(listing);
  function row(index: number): ResultRow {
    const line = readLine(lines, index);
    const { address, unit, unitStart, unitLength } = line;
    const hits = clip(line.hits, unitStart, unitStart + unitLength);
    const unitId = shortName(`${text?.id} ${address.book} ${unit}`);
    return {
      id: view === 'context' ? `${unitId}.${hits.at(0)?.from ?? 0}` : unitId,
      cells: columns.map(({ cell }) => cell(line, index)),
      subject: text ? { text: text.id, ref: toOsis(address), found: { unit, hits } } : {},
    };
  }
  return { title, columns, total, length: countLines(lines), row, language };
}
