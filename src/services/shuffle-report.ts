import type { JobControl } from '#core/job.ts';
import { defineMessages, formatNumber } from '#core/messages.ts';
import type { FollowUp } from '#core/results/report.ts';

export const shuffleMessages = defineMessages('shuffles', {
  label: 'Compare with shuffled letters',
  spread: (trials: number, mean: number, least: number, most: number) =>
    `Chance gives about ${formatNumber(mean, mean < 10 ? 1 : 0)}: with the letters shuffled ${trials} times, the same search found between ${formatNumber(least)} and ${formatNumber(most)}.`,
});

const TRIALS = 9;

/** What chance gives for a search that no formula covers. */
export function inShuffles(countIn: (trials: number, control: JobControl) => Promise<number[]>): FollowUp {
  return {
    label: shuffleMessages.label,
    isAutomatic: true,
    async run(control) {
      const counts = await countIn(TRIALS, control);
      const mean = counts.reduce((a, b) => a + b) / TRIALS;
      return { notes: [shuffleMessages.spread(TRIALS, mean, Math.min(...counts), Math.max(...counts))] };
    },
  };
}
