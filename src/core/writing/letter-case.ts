import { EditorSelection } from '@codemirror/state';
import type { Edit } from './edit.ts';

const capital = (letter: string): string => letter.toUpperCase();

const CASES = {
  upper: capital,
  lower: (text: string): string => text.toLowerCase(),
  title: (text: string): string => text.toLowerCase().replace(/(?<![\p{L}\p{M}\p{N}]['’]?)\p{L}/gu, capital),
  sentence: (text: string): string =>
    text.toLowerCase().replace(/(^|[.!?]\s|\n)[^\p{L}\p{N}.!?\n]*\p{L}/gu, capital),
};

/** Addresses, code, footnote labels and citation keys would break in another case. */
const KEPT = /(\]\([^)\n]*\)|`[^`\n]*`|\[\^[^\]\s]+\]|\{[^{}\n]*\}|https?:\/\/\S+)/;

/** Changes each selection, or the word at each cursor. */
export const changeCase =
  (kind: keyof typeof CASES): Edit =>
  (state) =>
    state.changeByRange((range) => {
      const { from, to } = range.empty ? (state.wordAt(range.head) ?? range) : range;
      const parts = state.sliceDoc(from, to).split(KEPT);
      const runsOn = (index: number): boolean =>
        kind === 'sentence' && index > 0 && !/[.!?]$/.test(parts[index - 2]);
      const change = (part: string, index: number): string =>
        runsOn(index) ? CASES[kind](`a ${part}`).slice(2) : CASES[kind](part);
      const insert = parts.map((part, index) => (index % 2 ? part : change(part, index))).join('');
      const end = from + insert.length;
      return {
        changes: { from, to, insert },
        range: range.empty
          ? EditorSelection.cursor(Math.min(range.head, end))
          : EditorSelection.range(from, end),
      };
    });
