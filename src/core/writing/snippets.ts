import { EditorSelection } from '@codemirror/state';
import type { Edit } from './edit.ts';

export const SNIPPET_VARIABLES = [
  'date',
  'time',
  'title',
  'verse',
  'verseText',
  'selection',
  'cursor',
] as const;
export type SnippetValues = Partial<Record<(typeof SNIPPET_VARIABLES)[number], string>>;

const VARIABLE = new RegExp(`\\$(${SNIPPET_VARIABLES.join('|')})\\b`, 'g');

/** Puts a template at every cursor, in place of the `typed` characters before it. A value is never expanded again. */
export const insertSnippet =
  (template: string, values: SnippetValues, typed = 0): Edit =>
  (state) =>
    state.changeByRange((range) => {
      const all = { ...values, selection: state.sliceDoc(range.from, range.to) };
      const [before, ...after] = template
        .split(/\$cursor\b/)
        .map((part) => part.replace(VARIABLE, (_, name: keyof SnippetValues) => all[name] ?? ''));
      const from = Math.max(0, range.from - typed);
      return {
        changes: { from, to: range.to, insert: before + after.join('') },
        range: EditorSelection.cursor(from + state.toText(before).length),
      };
    });
