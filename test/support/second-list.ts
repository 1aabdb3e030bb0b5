// Sample files that are not part of the project. Tests that need them are skipped where they are absent.
import { existsSync, readFileSync } from 'node:fs';

const file = new URL('../../../shared/samples/experiment/wrr-list2.tsv', import.meta.url);

export const secondListText = existsSync(file) ? readFileSync(file, 'utf8') : undefined;

export const secondList = secondListText
  ?.trimEnd()
  .split('\n')
  .slice(1)
  .map((line) =>
    line
      .split('\t')
      .slice(1)
      .map((cell) => cell.split(' ').filter(Boolean)),
  )
  .map(([names, dates = []]) => ({ names, dates }));
