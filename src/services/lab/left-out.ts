import type { Exclusion } from '#core/lab/experiment.ts';
import type { FollowUp } from '#core/results/report.ts';
import type { Letters } from '../letters.ts';
import { labMessages as m } from './messages.ts';
import { wordCell } from './scope.ts';

export interface LeftOut {
  word: string;
  reason: Exclusion | 'undefinedPair';
  /** From 0, in an experiment. */
  row?: number;
}

/** Lists the words that took no part, each with its reason. */
export function listLeftOut(letters: Letters, words: readonly LeftOut[]): FollowUp[] {
  const rowColumns = words.some(({ row }) => row !== undefined)
    ? [{ key: 'row', label: m.row, numeric: true, width: 0.4 }]
    : [];
  const list = {
    title: m.leftOutTitle,
    total: words.length,
    length: words.length,
    columns: [...rowColumns, { key: 'word', label: m.word }, { key: 'reason', label: m.reason, width: 2 }],
    row(index: number) {
      const { word, reason, row = 0 } = words[index];
      return {
        cells: [
          ...rowColumns.map(() => row + 1),
          wordCell(letters, word),
          m[reason === 'absent' ? 'absentWord' : reason],
        ],
        subject: { text: letters.text.id, word },
      };
    },
  };
  return words.length ? [{ label: m.leftOut(words.length), run: () => Promise.resolve({ list }) }] : [];
}
