/** The two formats that notes need no other writer for. */
import { languageTag } from '#core/messages.ts';
import { escapeMarkup } from '#formats/markup.ts';
import { fullBody, noteAsMarkdown, notesAsFiles } from '#formats/notes/markdown-folder.ts';
import { zipFile } from '../backup/archive.ts';
import { attachmentsOf, catalogue, readAttachment, type Item } from './notes.ts';
import { ATTACHMENT, dataAddress, renderWithPictures } from './render.ts';

export { fullBody };

const STYLE = `body{max-width:42rem;margin:2rem auto;padding:0 1rem;font:1.1rem/1.6 Georgia,serif}
img{max-width:100%}table{border-collapse:collapse}td,th{border:1px solid #bbb;padding:.2em .6em}
blockquote{margin-inline:0;padding-inline:1em;border-inline-start:3px solid #bbb}article+article{margin-top:4rem}`;

/** One file for a note alone, or else a zip of folders with the attachments. */
export async function markdownFiles(notes: Item[], title: string): Promise<File> {
  const files = notes.flatMap(({ id }) => attachmentsOf(id));
  if (notes.length === 1 && !files.length)
    return new File([noteAsMarkdown(notes[0])], `${title}.md`, { type: 'text/markdown' });
  const blobs = new Map(
    await Promise.all(files.map(async ({ id }) => [id, await readAttachment(id)] as const)),
  );
  const lines = notes.map((note) => catalogue.ancestors(note));
  const folders = [...new Set(lines.flat())].filter(
    (folder) => !lines.every((line) => line.includes(folder)),
  );
  return new File([await zipFile(notesAsFiles([...folders, ...notes, ...files], blobs))], `${title}.zip`, {
    type: 'application/zip',
  });
}

/** One article for each note. Links among them stay within the page. */
export async function notesAsHtml(notes: Item[]): Promise<string> {
  const ids = new Set(notes.map(({ id }) => id));
  const articles = notes.map(async (note) => {
    const root = await renderWithPictures(fullBody(note));
    for (const target of root.querySelectorAll('[id]')) target.id = `${target.id}-${note.id}`;
    for (const link of root.querySelectorAll('a')) {
      const address = link.getAttribute('href') ?? '';
      const file = attachmentsOf(note.id).find(({ id }) => ATTACHMENT + id === address);
      if (file)
        Object.assign(link, {
          download: file.title,
          href: await dataAddress(await readAttachment(file.id), 'application/octet-stream'),
        });
      else if (address.startsWith('#fn')) link.href = `${address}-${note.id}`;
      else if (ids.has(address.replace('#/notes/', ''))) link.href = address.replace('/notes/', 'note-');
      else if (address.startsWith('#/')) link.href = new URL(address, location.href).href;
    }
    return `<article id="note-${escapeMarkup(note.id)}"><h1 dir="auto">${escapeMarkup(note.title)}</h1>\n${root.innerHTML}</article>`;
  });
  return (await Promise.all(articles)).join('\n');
}

export async function htmlFile(notes: Item[], title: string): Promise<File> {
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escapeMarkup(title)}</title><style>${STYLE}</style>`;
  const page = `<!doctype html>\n<html lang="${languageTag()}"><head>${head}</head><body>\n${await notesAsHtml(notes)}\n</body></html>\n`;
  return new File([page], `${title}.html`, { type: 'text/html' });
}
