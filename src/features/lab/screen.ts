import type { RowSubject } from '#core/results/list.ts';
import { makeAddress } from '#services/addresses.ts';
import type { RowAction, Screen } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';

export const labScreenMessages = defineMessages('labScreen', {
  label: 'Laboratory',
  experiment: 'Experiment',
  around: 'Words around it',
  toLab: 'To the laboratory',
});
const m = labScreenMessages;

function take({ text, word, sequence }: RowSubject): RowAction | undefined {
  if (!word) return undefined;
  if (!sequence)
    return {
      label: m.toLab,
      address: makeAddress('lab', { tool: word.includes(',') ? 'near' : 'around', text, word }),
    };
  const { start, skip, options } = sequence;
  return {
    label: m.around,
    address: makeAddress('lab', { tool: 'around', text, word, start, skip, spaces: options.keepSpaces && 1 }),
  };
}

export const screens: Screen[] = [
  {
    name: 'lab',
    manual: 'laboratory',
    section: 'letters',
    order: 60,
    label: () => m.label,
    load: () => import('./LabScreen.svelte'),
    take,
  },
  {
    name: 'experiment',
    manual: 'laboratory',
    section: 'letters',
    order: 70,
    label: () => m.experiment,
    load: () => import('./ExperimentScreen.svelte'),
  },
];
