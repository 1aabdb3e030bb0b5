import type { Cell, Piece, Row } from '#core/references/align.ts';
import { toOsis } from '#core/references/osis.ts';
import { scriptOfText } from '#core/words/display.ts';
import { escapeMarkup as escape } from '../markup.ts';
import { ColumnSetter, textAttributes } from './column-html.ts';
import { typesetMessages as m, type Decoration, type Setting } from './setting.ts';
import type { Source } from './unit-html.ts';

export interface Rows {
  chapter: number;
  columns: readonly Source[];
  rows: readonly Row[];
}

const piecesOf = (cell: Cell): Piece[] => (cell.kind === 'verses' ? cell.pieces : []);
const familyOf = ({ text: { kind, language } }: Source): string =>
  `${kind} ${scriptOfText(language) === 'latin' ? language.split('-')[0] : scriptOfText(language)}`;

/** For each column, the words in which it differs from the first text of its language. */
function differences({ cells }: Row, columns: readonly Source[], { tools }: Setting): Decoration[][] {
  const found = columns.map((): Decoration[] => []);
  if (!tools.compare) return found;
  const words = cells.map((cell, at) =>
    piecesOf(cell).flatMap(({ unit, from, to }) =>
      columns[at].book
        .tokens(unit)
        .filter((word) => word.from >= from && word.to <= to)
        .map((word) => ({ ...word, unit })),
    ),
  );
  columns.forEach((column, at) => {
    const base = columns.findIndex((other) => familyOf(other) === familyOf(column));
    if (base === at) return;
    tools.compare?.(words[base], words[at]).forEach((side, which) => {
      found[which ? at : base].push(
        ...side.map(({ unit, from, to }): Decoration => ({ unit, from, to, kind: 'differs' })),
      );
    });
  });
  return found;
}

/** `data-kjv` is the row's verse in KJV numbering; `data-at` is the first text's, if it has one there. */
function rowAttributes({ kjv, cells: [cell] }: Row, { book }: Source): string {
  const own =
    cell.kind === 'verses'
      ? book.address(cell.pieces[0].unit)
      : cell.kind === 'joined'
        ? cell.verse
        : undefined;
  return ` data-kjv="${escape(toOsis(kjv))}"${own ? ` data-at="${escape(toOsis(own))}"` : ''}`;
}

function gapHtml(cell: Cell, { text }: Source): string {
  const words =
    cell.kind === 'joined'
      ? m.joined(cell.verse.verse)
      : cell.kind === 'gap'
        ? m.omitted(text.abbreviation)
        : cell.kind === 'unmatched'
          ? m.unmatched(text.abbreviation)
          : '';
  return `<div class="aside gap ${escape(text.direction)}" data-text="${escape(text.id)}">${text.kind === 'bible' ? escape(words) : ''}</div>`;
}

/** Sets aligned rows: one text as running paragraphs, several side by side. `decorations` are by column. */
export function rowsHtml(
  { chapter, columns, rows }: Rows,
  setting: Setting,
  decorations: readonly (readonly Decoration[])[] = [],
): string {
  const [lead] = columns;
  const isAlone = columns.length === 1;
  const flows = isAlone && setting.display.layout === 'paragraphs' && hasParagraphs(lead, chapter);
  const setters = columns.map((column) => new ColumnSetter(column, setting, chapter, flows));
  const fill = (row: Row, at: number, more: Decoration[], attributes?: string): void => {
    const cell = row.cells[at];
    if (cell.kind === 'title') setters[at].addTitle(cell.text);
    for (const piece of piecesOf(cell)) {
      setters[at].add(
        piece,
        [...(decorations.at(at) ?? []), ...more].filter(({ unit }) => unit === piece.unit),
        attributes,
      );
    }
  };
  if (isAlone) {
    for (const row of rows) fill(row, 0, [], rowAttributes(row, lead));
    return `<div ${textAttributes(lead.text)}>${setters[0].finish()}</div>`;
  }
  return rows
    .filter(({ cells }) => setting.display.titles || cells.some(({ kind }) => kind === 'verses'))
    .map((row) => {
      const differing = differences(row, columns, setting);
      const cells = row.cells.map((cell, at) => {
        if (cell.kind !== 'verses' && cell.kind !== 'title') return gapHtml(cell, columns[at]);
        fill(row, at, differing[at]);
        return `<div ${textAttributes(columns[at].text)}>${setters[at].finish()}</div>`;
      });
      return `<div class="row"${rowAttributes(row, lead)}>${cells.join('')}</div>`;
    })
    .join('');
}

/** A chapter of a Bible that marks no paragraph or line is better read a verse a line. */
export function hasParagraphs({ text, book }: Source, chapter: number): boolean {
  const { from, to } = book.unitsOfChapter(chapter);
  for (let unit = from; text.kind === 'bible' && unit < to; unit++) {
    if (book.marks(unit).some(({ kind }) => kind === 'paragraph' || kind === 'line')) return true;
  }
  return false;
}
