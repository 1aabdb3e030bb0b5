import { untrack } from 'svelte';
import type { EditorContext } from '../plugin.ts';

const PAUSE_MS = 250;

/** The editor's text as of the last pause in typing, so that a panel adds nothing to a key press. Call while a component starts. */
export function settledText(editor: () => EditorContext): { readonly value: string } {
  const read = (): string => editor().view.state.doc.toString();
  const text = $state({ value: untrack(read) });
  $effect(() => {
    void editor().changes;
    const timer = setTimeout(() => (text.value = read()), PAUSE_MS);
    return () => clearTimeout(timer);
  });
  return text;
}
