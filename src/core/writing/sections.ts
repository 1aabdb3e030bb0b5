/** A section is a heading with all that is under it. */
import type { EditorState, Text } from '@codemirror/state';
import { changing, swap, type Edit, type Stretch } from './edit.ts';
import { childrenOf, treeOf } from './syntax.ts';

export interface Section extends Stretch {
  level: number;
  title: string;
  titleFrom: number;
  headingTo: number;
}

const DEEPEST = 6;
/** `2.` or `2.1.`: the last dot tells it from the 1 of "1 John" or a year. */
const NUMBER = /^(?:\d{1,3}\.)+(?: +|$)/;

export function sectionsOf(doc: Text): Section[] {
  const sections: Section[] = [];
  let open: Section[] = [];
  for (const node of childrenOf(treeOf(doc).topNode)) {
    const level = Number(/Heading(\d)$/.exec(node.name)?.[1]);
    if (level) {
      const source = doc.sliceString(node.from, node.to);
      const isUnderlined = node.name.startsWith('Setext');
      const start = isUnderlined ? 0 : (/^#+[ \t]*/.exec(source)?.[0].length ?? 0);
      const title = isUnderlined
        ? source.slice(0, source.lastIndexOf('\n')).replaceAll('\n', ' ')
        : source.slice(start).replace(/\s#+\s*$/, '');
      const { from } = doc.lineAt(node.from);
      const section = {
        from,
        to: node.to,
        level,
        title: title.trim(),
        titleFrom: node.from + start,
        headingTo: node.to,
      };
      open = [...open.filter((outer) => outer.level < level), section];
      sections.push(section);
    }
    for (const section of open) section.to = node.to;
  }
  return sections;
}

export const sectionAt = ({ doc, selection }: EditorState): Section | undefined =>
  sectionsOf(doc).findLast(({ from }) => from <= selection.main.from);

/** Past the neighbour of the same level, within the heading above them. */
export const moveSection =
  (step: -1 | 1): Edit =>
  (state) => {
    const section = sectionAt(state);
    if (!section) return undefined;
    const peers = sectionsOf(state.doc).filter(({ level }) => level <= section.level);
    const other = peers[peers.findIndex(({ from }) => from === section.from) + step] as Section | undefined;
    if (other?.level !== section.level) return undefined;
    return step < 0 ? swap(state, other, section) : swap(state, section, other);
  };

/** -1 promotes. It refuses rather than flatten levels that differ. */
export const shiftSection =
  (step: -1 | 1): Edit =>
  (state) => {
    const section = sectionAt(state);
    if (!section) return undefined;
    const within = sectionsOf(state.doc).filter(({ from }) => from >= section.from && from < section.to);
    if (within.some(({ level }) => level + step < 1 || level + step > DEEPEST)) return undefined;
    return changing(
      within.map(({ from, titleFrom, headingTo, level, title }) => {
        const marks = `${'#'.repeat(level + step)} `;
        const isUnderlined = state.doc.lineAt(from).to < headingTo;
        return isUnderlined
          ? { from, to: headingTo, insert: marks + title }
          : { from, to: titleFrom, insert: marks };
      }),
    );
  };

export const selectSection: Edit = (state) => {
  const section = sectionAt(state);
  return section && { selection: { anchor: section.from, head: section.to } };
};

export const deleteSection: Edit = (state) => {
  const section = sectionAt(state);
  if (!section) return undefined;
  const next = sectionsOf(state.doc).find(({ from }) => from >= section.to);
  return { changes: { from: section.from, to: next?.from ?? state.doc.length } };
};

const numberOf = ({ title, titleFrom }: Section): Stretch => ({
  from: titleFrom,
  to: titleFrom + (NUMBER.exec(title)?.[0].length ?? 0),
});

export const numberHeadings: Edit = ({ doc }) => {
  const path: { level: number; count: number }[] = [];
  return changing(
    sectionsOf(doc).map((section) => {
      const depth = path.filter(({ level }) => level < section.level).length;
      const count = (path.splice(depth).at(0)?.count ?? 0) + 1;
      path.push({ level: section.level, count });
      const number = path.map((step) => `${step.count}.`).join('');
      // "1. Title" over a line of dashes would be read as a list.
      if (doc.lineAt(section.from).to < section.headingTo) {
        const insert = `${'#'.repeat(section.level)} ${number} ${section.title.replace(NUMBER, '')}`;
        return { from: section.from, to: section.headingTo, insert };
      }
      const space = doc.sliceString(section.titleFrom - 1, section.titleFrom) === '#' ? ' ' : '';
      return { ...numberOf(section), insert: `${space}${number} ` };
    }),
  );
};

export const unnumberHeadings: Edit = ({ doc }) =>
  changing(
    sectionsOf(doc)
      .map(numberOf)
      .filter(({ from, to }) => to > from),
  );
