import { guessLanguage, proseOf } from '#services/writing/edits.ts';
import type { EditorContext } from '../editor/plugin.ts';
import { writingMessages as m } from './messages.ts';

export async function openFrequencies(editor: EditorContext): Promise<void> {
  if (editor.note?.lock) throw new Error(m.noFrequencies);
  const body = proseOf(editor.view.state.doc.toString());
  const { concordanceOfText } = await import('#services/concordance/pasted.ts');
  editor.go(
    await concordanceOfText({ title: editor.title, body, language: guessLanguage(body.slice(0, 20_000)) }),
  );
}
