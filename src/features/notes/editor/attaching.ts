import { attach, catalogue, readAttachment, type Item } from '#services/notes/notes.ts';
import { ATTACHMENT, markdownLink } from '#services/notes/render.ts';
import { download } from '#ui/output.ts';
import { insertText } from './formatting.ts';
import type { EditorContext } from './plugin.ts';

export const linkTo = ({ id, title, body: type }: Item): string =>
  (type.startsWith('image/') ? '!' : '') + markdownLink(title, ATTACHMENT + id);

export async function attachFiles({ note, view }: EditorContext, files: readonly File[]): Promise<void> {
  if (!note) return;
  const links: string[] = [];
  for (const file of files) links.push(linkTo(await attach(note.id, file, file.name)));
  insertText(view, `${links.join('\n')}\n`);
}

/** It is saved and never shown, so that a web page among the attachments cannot run as the app. */
export async function saveAttachment(id: string): Promise<void> {
  const blob = await readAttachment(id);
  download(blob.slice(0, blob.size, 'application/octet-stream'), catalogue.get(id)?.title ?? id);
}
