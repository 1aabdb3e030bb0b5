import { figuresOf, truePairs, valuesOf, type ExperimentPair } from '#core/lab/experiment.ts';
import { stage } from '#core/job.ts';
import { formatNumber } from '#core/messages.ts';
import type { FollowUp } from '#core/results/report.ts';
import { experimentMessages as m, formatChance } from './experiment-messages.ts';
import { measureRows, type Experiment } from './experiment.ts';
import { labMessages } from './messages.ts';
import type { Ground } from './proximity.ts';
import { wordCell } from './scope.ts';

const OTHER_EXPECTATIONS = [5, 20];

export function changedConventions(ground: Ground, { design, pairs }: Experiment): FollowUp {
  const within = (least: number, most: number): ExperimentPair[] =>
    pairs.filter(({ name, date }) => [name, date].every(({ length }) => length >= least && length <= most));
  return {
    label: m.conventions,
    async run(control) {
      const variants: [string, ExperimentPair[]][] = [[m.asPublished, pairs]];
      for (const [index, expectation] of OTHER_EXPECTATIONS.entries()) {
        const { proximityOf } = await measureRows(
          ground,
          design.rows,
          stage(control, index / 2, (index + 1) / 2),
          expectation,
        );
        variants.push([m.expecting(expectation), truePairs(design, proximityOf)]);
      }
      variants.push([m.upToLetters(7), within(5, 7)], [m.fromLetters(6), within(6, 8)]);
      const rows = variants.map(([label, some]) => [
        label,
        formatNumber(valuesOf(some).length),
        ...figuresOf(some).map(formatChance),
      ]);
      return { table: { columns: [m.convention, m.defined, 'P1', 'P2', 'P3', 'P4'], rows } };
    },
  };
}

export function droppedNames({ letters }: Ground, { design, pairs, p }: Experiment): FollowUp {
  return {
    label: m.dropNames,
    run() {
      const without = design.rows
        .flatMap(({ names }, row) =>
          names.map((name) => ({
            row,
            name,
            p: figuresOf(pairs.filter((pair) => pair.row !== row || pair.name !== name)),
          })),
        )
        .sort((a, b) => b.p[1] - a.p[1]);
      return Promise.resolve({
        sorting: { column: 'factor', descending: true },
        list: {
          title: m.dropNames,
          total: without.length,
          length: without.length,
          columns: [
            { key: 'row', label: labMessages.row, numeric: true, width: 0.5 },
            { key: 'name', label: m.withoutName, width: 1.6 },
            ...p.map((_, figure) => ({
              key: `p${figure}`,
              label: `P${figure + 1}`,
              numeric: true,
              sortKey: (index: number) => without[index].p[figure],
            })),
            { key: 'factor', label: m.factor, numeric: true, fractionDigits: 2, descendingFirst: true },
          ],
          row: (index) => ({
            cells: [
              without[index].row + 1,
              wordCell(letters, design.typed[without[index].name]),
              ...without[index].p.map(formatChance),
              without[index].p[1] / p[1],
            ],
            subject: { text: letters.text.id, word: without[index].name },
          }),
        },
      });
    },
  };
}
