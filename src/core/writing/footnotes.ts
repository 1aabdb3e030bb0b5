import type { Text } from '@codemirror/state';
import { breaksBefore, changing, isBlank, type Edit, type Stretch } from './edit.ts';
import { matchesInProse } from './syntax.ts';

export interface Labelled extends Stretch {
  label: string;
}

const DEFINITION = /^ {0,3}\[\^[^\]\s]+\]:/;
const NEW_BLOCK = /^(#{1,6} |[-*+>] |```|~~~)/;

/** A footnote runs on through its paragraph, and through indented ones after it. */
function endOfNote(doc: Text, from: number): number {
  let last = doc.lineAt(from);
  for (let number = last.number + 1; number <= doc.lines; number++) {
    const line = doc.line(number);
    if (isBlank(line.text)) continue;
    const runsOn = number === last.number + 1 && !DEFINITION.test(line.text) && !NEW_BLOCK.test(line.text);
    if (!runsOn && !/^( {4}|\t)/.test(line.text)) break;
    last = line;
  }
  return last.to;
}

export function footnotesOf(doc: Text): { marks: Labelled[]; notes: Labelled[] } {
  const [marks, notes]: Labelled[][] = [[], []];
  for (const { from, to, groups } of matchesInProse(doc, /\[\^([^\]\s]+)\]/g)) {
    const line = doc.lineAt(from);
    const isNote = from - line.from === line.text.search(/\S/) && DEFINITION.test(line.text);
    (isNote ? notes : marks).push({ label: groups[0], from, to: isNote ? endOfNote(doc, from) : to });
  }
  return { marks, notes };
}

/** Selected text becomes the footnote. The cursor goes to its end. */
export const makeFootnote: Edit = (state) => {
  const { marks, notes } = footnotesOf(state.doc);
  const number = [...marks, ...notes].reduce((most, { label }) => Math.max(most, Number(label) || 0), 0) + 1;
  const { from, to } = state.selection.main;
  const end = state.doc.length;
  const text = state
    .sliceDoc(from, to)
    .trim()
    .replace(/\n(?=.)/g, '\n    ');
  const changes = state.changes([
    { from, to, insert: `[^${number}]` },
    { from: end, insert: `${to === end ? '\n\n' : breaksBefore(state, end)}[^${number}]: ${text}` },
  ]);
  return { changes, selection: { anchor: changes.newLength } };
};

/** From a footnote to its mark, or from the nearest mark of the line to its footnote. */
export const jumpFootnote: Edit = ({ doc, selection }) => {
  const { head } = selection.main;
  const { marks, notes } = footnotesOf(doc);
  const note = notes.find(({ from, to }) => from <= head && head <= to);
  const line = doc.lineAt(head);
  const distance = ({ from, to }: Stretch): number => Math.max(from - head, head - to, 0);
  const mark = marks
    .filter(({ from }) => from >= line.from && from < line.to)
    .sort((a, b) => distance(a) - distance(b))
    .at(0);
  const target = (note ? marks : notes).find(({ label }) => label === (note ?? mark)?.label);
  return target && { selection: { anchor: target.to } };
};

/** Numbers them as their marks come, and puts the footnotes in that order. One without a mark is kept, last. */
export const renumberFootnotes: Edit = (state) => {
  const { marks, notes } = footnotesOf(state.doc);
  const inBody = marks.filter(({ from }) => !notes.some((note) => note.from < from && from < note.to));
  const labels = new Set([...inBody, ...marks, ...notes].map(({ label }) => label));
  const numbers = new Map([...labels].map((label, index) => [label, index + 1]));
  const numberOf = ({ label }: Labelled): number => numbers.get(label) ?? 0;
  const relabel = (one: Labelled): Stretch & { insert: string } => ({
    from: one.from + 2,
    to: one.from + 2 + one.label.length,
    insert: String(numberOf(one)),
  });
  const relabelled = state.changes([...marks, ...notes].map(relabel));
  const renamed = relabelled.apply(state.doc);
  const texts = notes
    .toSorted((a, b) => numberOf(a) - numberOf(b))
    .map(({ from, to }) => renamed.sliceString(relabelled.mapPos(from), relabelled.mapPos(to)));
  return changing([
    ...inBody.map(relabel),
    ...notes.map(({ from, to }, index) => ({ from, to, insert: texts[index] })),
  ]);
};
