import { page } from './navigation.svelte.ts';

/** What was dropped on the window, until the import screen takes it. */
export const dropped = $state<{ items?: (FileSystemEntry | File)[] }>({});

/** Files can be dropped anywhere, unless something under the pointer has taken them. */
export function acceptDrops(): void {
  addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  addEventListener('drop', (event) => {
    if (event.defaultPrevented || !event.dataTransfer?.files.length) return;
    event.preventDefault();
    dropped.items = [...event.dataTransfer.items].flatMap(
      (item) => item.webkitGetAsEntry() ?? item.getAsFile() ?? [],
    );
    page.go('#/import');
  });
}
