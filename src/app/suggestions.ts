import { fold } from '#core/text/fold.ts';
import { makeAddress } from '#services/addresses.ts';
import { currentCommands } from '#services/commands.svelte.ts';
import type { Suggestion } from '#services/screens.ts';
import { describeKey } from './keys.ts';
import { shellMessages as m } from './messages/shell.ts';
import { SCREENS } from './screens.ts';

const MOST_SHOWN = 9;
const COMMAND_RANK = 60;

function commandsMatching(input: string): Suggestion[] {
  const rank = COMMAND_RANK;
  const all: Suggestion[] = [
    ...SCREENS.filter(({ section }) => section).map(({ label, name }) => ({
      label: label(),
      detail: m.openScreen,
      rank,
      address: makeAddress(name),
    })),
    ...currentCommands().map(({ label, key, run }) => ({
      label,
      detail: key && describeKey(key),
      rank,
      run,
    })),
  ];
  const typed = fold(input).split(/\s+/);
  return all.filter(({ label }) => typed.every((start) => ` ${fold(label)}`.includes(` ${start}`)));
}

/** All that the top box can do with what is typed, best first. */
export async function suggestionsFor(input: string): Promise<Suggestion[]> {
  const answers = await Promise.allSettled(SCREENS.map(async (screen) => screen.suggest?.(input) ?? []));
  const fromScreens = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
  return [...fromScreens, ...commandsMatching(input)].sort((a, b) => b.rank - a.rank).slice(0, MOST_SHOWN);
}
