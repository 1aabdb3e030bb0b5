/** Each works on the selected lines, or on the whole note. Code keeps its spacing. */
import type { EditorState, Line } from '@codemirror/state';
import { changing, isBlank, linesBetween, linesInScope, type Edit } from './edit.ts';
import { nodesNamed } from './syntax.ts';

function proseLines(state: EditorState): Line[] {
  const code = nodesNamed(state.doc, /^FencedCode$/).flatMap((node) => linesBetween(state.doc, node));
  const numbers = new Set(code.map(({ number }) => number));
  return linesInScope(state).filter(({ number }) => !numbers.has(number));
}

const removing =
  (pattern: RegExp): Edit =>
  (state) =>
    changing(
      proseLines(state).flatMap(({ from, text }) =>
        [...text.matchAll(pattern)].map((match) => ({
          from: from + match.index,
          to: from + match.index + match[0].length,
        })),
      ),
    );

/** At the ends of lines, and all but one between words. */
export const trimSpaces = removing(/(?<![ \t])[ \t]+$|(?<=\S[ \t])[ \t]+/g);
export const trimLineStarts = removing(/^[ \t]+/g);

export const removeEmptyLines =
  (which: 'all' | 'repeated'): Edit =>
  (state) =>
    changing(
      proseLines(state)
        .filter(({ text }) => isBlank(text))
        .filter(({ number }) => which === 'all' || number === 1 || isBlank(state.doc.line(number - 1).text))
        .map(({ from, to }) => ({ from, to: Math.min(to + 1, state.doc.length) })),
    );
