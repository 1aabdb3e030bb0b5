import { untrack } from 'svelte';
import type { Screen } from '#services/screens.ts';
import { attempt } from '#ui/notices.svelte.ts';
import type { Reading } from './reading.svelte.ts';

const AFTER_FIRST_VERSES_MS = 200;

/** Loads what other screens add to the reader, once it shows some text. Call while a component starts. */
export function loadExtensions(reading: Reading, screens: readonly Screen[]): void {
  const isOpen = $derived(reading.spot !== undefined);

  $effect(() => {
    if (!isOpen) return;
    const load = async ({ extendReader }: Screen): Promise<void> => {
      const module = await extendReader?.();
      if (module) reading.extensions = [...reading.extensions, module.default];
    };
    const timer = setTimeout(
      () => screens.forEach((screen) => void attempt(() => load(screen))),
      AFTER_FIRST_VERSES_MS,
    );
    return () => clearTimeout(timer);
  });

  $effect(() => {
    const stops = reading.extensions.map(({ watch }) => watch?.(() => untrack(() => reading.redraws++)));
    return () => stops.forEach((stop) => stop?.());
  });
}
