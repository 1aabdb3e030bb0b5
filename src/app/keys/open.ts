import { mount, unmount } from 'svelte';
import { currentCommands } from '#services/commands.svelte.ts';
import KeysDialog from './KeysDialog.svelte';

export function openKeys(): void {
  const onclose = (): void => void unmount(dialog);
  const dialog = mount(KeysDialog, {
    target: document.body,
    props: { commands: currentCommands(), onclose },
  });
}
