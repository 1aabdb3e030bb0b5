import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { RangeSetBuilder, type Extension } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet, type ViewUpdate } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Stretch } from '#core/writing/edit.ts';
import { asWholeWord, literalPattern, repeatedWords } from '#services/writing/edits.ts';
import type { KeywordColour } from '#services/writing/kept.svelte.ts';

const HUES = { red: '#e02424', orange: '#c76a00', green: '#14934a', blue: '#2672ec', purple: '#a445e0' };
export const COLOURS = Object.keys(HUES) as (keyof typeof HUES)[];

/** Mixed with the theme's ink, so it reads on light and dark paper. */
export const inkOf = (colour: string): string =>
  `color-mix(in oklab, ${HUES[COLOURS.find((known) => known === colour) ?? 'red']} 62%, var(--ink))`;

/** A sentence that begins further above the window than this is not compared. */
const LOOK_AROUND = 2000;

/** Marks only what is in view, so a long note costs no more than a short one. */
function marking(mark: Decoration, find: (text: string) => Stretch[]): Extension {
  function marksOf({ state, visibleRanges }: EditorView): DecorationSet {
    const builder = new RangeSetBuilder<Decoration>();
    for (const visible of visibleRanges) {
      const start = Math.max(0, visible.from - LOOK_AROUND);
      for (const { from, to } of find(state.sliceDoc(start, visible.to + LOOK_AROUND)))
        if (start + from >= visible.from && start + to <= visible.to)
          builder.add(start + from, start + to, mark);
    }
    return builder.finish();
  }
  return ViewPlugin.define(
    (view) => ({
      marks: marksOf(view),
      update(update: ViewUpdate): void {
        if (update.docChanged || update.viewportChanged) this.marks = marksOf(update.view);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}

export const repeatMarks = (leastLetters: number): Extension =>
  marking(
    Decoration.mark({
      class: 'cm-repeated',
      attributes: { style: 'text-decoration: underline wavy var(--rubric)' },
    }),
    (text) => repeatedWords(text, leastLetters),
  );

export function keywordMarks({ words, colour }: KeywordColour): Extension {
  const list = words
    .split(',')
    .map((word) => word.trim())
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);
  if (!list.length) return [];
  const pattern = new RegExp(asWholeWord(list.map(literalPattern).join('|')), 'giu');
  return marking(
    Decoration.mark({
      class: 'cm-keyword',
      attributes: { style: `color: ${inkOf(colour)}; font-weight: 600` },
    }),
    (text) =>
      Array.from(text.matchAll(pattern), ({ index, 0: word }) => ({ from: index, to: index + word.length })),
  );
}

export const codeColours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, color: inkOf('purple') },
    {
      tag: [tags.special(tags.string), tags.regexp, tags.attributeValue, tags.string],
      color: inkOf('green'),
    },
    { tag: [tags.number, tags.bool], color: inkOf('orange') },
    { tag: [tags.typeName, tags.tagName, tags.definition(tags.variableName)], color: inkOf('blue') },
    { tag: tags.comment, color: 'var(--ink-soft)', fontStyle: 'italic' },
  ]),
);
