import { page } from './navigation.svelte.ts';

/** What was dropped on the window, until the import screen takes it. */
export const dropped = $state<{ items?: (FileSystemEntry | File)[] }>({});

export function previewImport(items: (FileSystemEntry | File)[]): void {
  dropped.items = items;
  page.go('#/import');
}

/** Files can be dropped anywhere, unless something under the pointer has taken them. */
export function acceptDrops(): void {
  // A file let go as it reaches an element has had only `dragenter` there.
  for (const type of ['dragenter', 'dragover'] as const)
    addEventListener(type, (event) => {
      if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
    });
  addEventListener('drop', (event) => {
    if (event.defaultPrevented || !event.dataTransfer?.files.length) return;
    event.preventDefault();
    previewImport(
      [...event.dataTransfer.items].flatMap((item) => item.webkitGetAsEntry() ?? item.getAsFile() ?? []),
    );
  });
}
