import { untrack } from 'svelte';

/** Something that the top box can run. */
export interface Command {
  id: string;
  label: string;
  /** As in `Alt+ArrowRight` or `Mod+k`, where Mod is Ctrl, or Cmd on a Mac. Keys without Mod or Alt wait while one types. */
  key?: string;
  run: () => void;
}

let sources = $state.raw<(() => Command[])[]>([]);

/** Offers commands for as long as the calling component lives. */
export function offerCommands(source: () => Command[]): void {
  $effect(() => {
    sources = [source, ...untrack(() => sources)];
    return () => (sources = sources.filter((other) => other !== source));
  });
}

/** The newest come first, so a screen's key wins over the shell's. */
export const currentCommands = (): Command[] => sources.flatMap((source) => source());
