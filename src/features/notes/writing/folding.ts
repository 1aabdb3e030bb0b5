import { codeFolding, foldedRanges, foldEffect, unfoldAll, unfoldEffect } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { sectionAt, sectionsOf } from '#services/writing/edits.ts';

export const folding = (): Extension => [
  codeFolding({ placeholderText: ' … ' }),
  EditorView.theme({
    '.cm-foldPlaceholder': {
      marginInline: '8px',
      padding: '0 10px',
      border: 'none',
      background: 'var(--accent-wash)',
      color: 'var(--accent)',
    },
  }),
];

export function toggleSection(view: EditorView): void {
  const section = sectionAt(view.state);
  if (!section || section.to === section.headingTo) return;
  const from = section.headingTo;
  const folded: { from: number; to: number }[] = [];
  foldedRanges(view.state).between(
    from,
    from,
    (start, to) => void (start === from && folded.push({ from, to })),
  );
  const effects = folded.length
    ? folded.map((range) => unfoldEffect.of(range))
    : foldEffect.of({ from, to: section.to });
  view.dispatch({ effects, selection: { anchor: from } });
}

/** Leaves every heading in sight. */
export function foldSections(view: EditorView): void {
  unfoldAll(view);
  const sections = sectionsOf(view.state.doc);
  const ranges = sections.map(({ headingTo, to }, index) => {
    const next = sections.at(index + 1);
    return { from: headingTo, to: next && next.from < to ? next.from - 1 : to };
  });
  view.dispatch({
    effects: ranges
      .filter(({ from, to }) => /\S/.test(view.state.sliceDoc(from, to)))
      .map((range) => foldEffect.of(range)),
    selection: { anchor: sectionAt(view.state)?.headingTo ?? view.state.selection.main.head },
  });
}
