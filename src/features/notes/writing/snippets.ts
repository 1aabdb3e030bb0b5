import type { CompletionSource } from '@codemirror/autocomplete';
import { focus } from '#services/focus.svelte.ts';
import { formatReference, verseRange } from '#services/references.ts';
import { insertSnippet, type SnippetValues } from '#services/writing/edits.ts';
import { snippets } from '#services/writing/kept.svelte.ts';
import { languageTag } from '#ui/language.ts';
import { attempt } from '#ui/notices.svelte.ts';
import type { EditorContext } from '../editor/plugin.ts';
import { runEdit } from './run-edit.ts';

export const dateAndTime = (): SnippetValues => ({
  date: new Date().toLocaleDateString(languageTag(), { dateStyle: 'long' }),
  time: new Date().toLocaleTimeString(languageTag(), { timeStyle: 'short' }),
});

/** `typed` stands before the cursor, and gives way to the snippet. */
export async function useSnippet(
  { view, title }: EditorContext,
  template: string,
  typed = '',
): Promise<void> {
  const values = { ...dateAndTime(), title };
  if (focus.verse) {
    values.verse = formatReference(verseRange(focus.verse));
    if (template.includes('$verseText'))
      values.verseText = await (await import('#services/writing/meanings.ts')).textOfVerse(focus.verse);
  }
  const { from } = view.state.selection.main;
  const isStillThere = view.state.sliceDoc(from - typed.length, from) === typed;
  runEdit(view, insertSnippet(template, values, isStillThere ? typed.length : 0));
}

export const snippetCompletions =
  (editor: EditorContext): CompletionSource =>
  (context) => {
    const typed = context.matchBefore(/(?<=^|\s)\/[\p{L}\p{N}]*/u);
    if (!typed) return null;
    const options = snippets.list.map(({ name, template }) => ({
      label: `/${name}`,
      detail: template.slice(0, 40),
      apply: () => void attempt(() => useSnippet(editor, template, typed.text)),
    }));
    return { from: typed.from, options };
  };
