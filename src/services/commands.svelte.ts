import { untrack } from 'svelte';
import { preference } from './preferences.svelte.ts';

/** Something that the top box can run. */
export interface Command {
  id: string;
  label: string;
  /** As in `Alt+ArrowRight` or `Mod+k`, where Mod is Ctrl, or Cmd on a Mac. Keys without Mod or Alt wait while one types. */
  key?: string;
  /** A key that works without Lectern's binding it, as Undo's does. It is only shown. */
  standardKey?: string;
  /** Set by `rebound`: the name under which the user's key is kept, and the key that it came with. */
  usual?: { name: string; key?: string };
  run: () => void;
}

/** The keys that the user has chosen, by command. An empty one takes the usual key away. */
export const chosenKeys = preference<Partial<Record<string, string>>>('keys', {});

/** Gives a command the user's key. `area` keeps its id apart from those of other screens. */
export function rebound<Given extends Omit<Command, 'run'>>(command: Given, area = ''): Given {
  if (command.usual) return command;
  const usual = { name: area + command.id, key: command.key };
  return { ...command, usual, key: (chosenKeys.value[usual.name] ?? usual.key) || undefined };
}

let sources = $state.raw<(() => Command[])[]>([]);

/** Offers commands for as long as the calling component lives. */
export function offerCommands(source: () => Command[]): void {
  $effect(() => {
    sources = [source, ...untrack(() => sources)];
    return () => (sources = sources.filter((other) => other !== source));
  });
}

/** Offers commands on every screen, after all others, for as long as the calling component lives. */
export function offerEverywhere(source: () => Command[]): void {
  $effect(() => {
    sources = [...untrack(() => sources), source];
    return () => (sources = sources.filter((other) => other !== source));
  });
}

/** The newest come first, so a screen's key wins over the shell's. */
export const currentCommands = (): Command[] =>
  sources.flatMap((source) => source().map((command) => rebound(command)));
