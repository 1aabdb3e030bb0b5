import { untrack } from 'svelte';
import { page } from '#services/navigation.svelte.ts';
import { findStrays, mayHaveStrays, strays } from '#services/notes/strays.svelte.ts';
import { notices, type Notice } from '#ui/notices.svelte.ts';
import { backupMessages as m } from './messages.ts';

/** Keeps a notice up for as long as something encrypted holds readable notes. */
export async function tellOfStrays(): Promise<void> {
  $effect.root(() => {
    $effect(() => {
      if (!strays.holder) return;
      const { address, title } = strays.holder;
      const notice: Notice = {
        text: m.strays(title),
        isError: true,
        action: { label: m.goUnlock, run: () => page.go(address) },
      };
      untrack(() => notices.show(notice));
      return () => untrack(() => notices.close(notice));
    });
  });
  if (mayHaveStrays.value) await findStrays();
}
