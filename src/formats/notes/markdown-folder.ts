/** Notes as Markdown files in folders, with their attachments beside them. */
import { escapeMarkdown } from '#core/writing/markdown-text.ts';
import { defineMessages } from '#core/messages.ts';
import { rollUp } from '#core/notes/tasks.ts';
import { isFolder, type Item } from '#core/notes/types.ts';
import type { ZipEntry } from '../backup/write-zip.ts';
import { markdownLink, markdownTable } from './markdown.ts';
import { taskCells, taskHeadings } from './task-files.ts';

export const noteFileNames = defineMessages('noteFileNames', { untitled: 'Untitled' });

const NAME_LENGTH = 60;

/** A name that every system accepts. */
function safeName(title: string): string {
  const name = Array.from(title.replace(/[\\/:*?"<>|\p{Cc}]+/gu, '-'))
    .slice(0, NAME_LENGTH)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '');
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name) ? `_${name}` : name || noteFileNames.untitled;
}

function relativePath(from: string, to: string): string {
  const [here, there] = [from.split('/').slice(0, -1), to.split('/')];
  while (here.length && here[0] === there[0]) [here, there].forEach((steps) => steps.shift());
  const encode = (step: string): string =>
    step.replace(/[ %#()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return [...here.map(() => '..'), ...there.map(encode)].join('/');
}

/** The body with what the note holds beside it: its link and its task grid. A secret is left out. */
export function fullBody({ body, entry, value, tasks }: Item): string {
  const link = entry === 'link' && value ? `${markdownLink(value, value)}\n\n` : '';
  if (!tasks?.length) return link + body;
  const rows = rollUp(tasks).map((task) =>
    taskCells(task).map(
      (cell, column) => (column ? '' : '– '.repeat(task.level)) + escapeMarkdown(String(cell)),
    ),
  );
  return `${link}${body}\n\n${markdownTable([taskHeadings(), ...rows])}\n`;
}

export function noteAsMarkdown(note: Item): string {
  const fields = [`title: ${JSON.stringify(note.title)}`, `date: ${new Date(note.createdAt).toISOString()}`];
  if (note.tags.length) fields.push(`tags: ${JSON.stringify(note.tags)}`);
  return `---\n${fields.join('\n')}\n---\n\n${fullBody(note)}`;
}

/** `blobs` are the attachments by id. An item whose parent is not among `items` goes at the top. */
export function notesAsFiles(items: readonly Item[], blobs: Map<string, Blob>, root = ''): ZipEntry[] {
  const byId = new Map(items.map((item) => [item.id, item]));
  const [paths, uses] = [new Map<string, string>(), new Map<string, number>()];

  function freePath(stem: string, ending: string): string {
    const key = (stem + ending).normalize().toLowerCase();
    const count = (uses.get(key) ?? 0) + 1;
    uses.set(key, count);
    return count === 1 ? stem + ending : freePath(`${stem} (${count})`, ending);
  }

  function pathOf(item: Item): string {
    const known = paths.get(item.id);
    if (known !== undefined) return known;
    paths.set(item.id, root);
    const parent = byId.get(item.parent);
    const folder = parent ? pathOf(parent).replace(/[^/]*$/, '') : root;
    const ending = item.kind === 'file' ? (/\.\w{1,8}$/.exec(item.title)?.[0] ?? '') : '';
    const name = safeName(item.title.slice(0, item.title.length - ending.length));
    const path =
      item.kind === 'file'
        ? freePath(`${folder}attachments/${name}`, ending)
        : isFolder(item)
          ? `${freePath(folder + name, '')}/`
          : freePath(folder + name, '.md');
    paths.set(item.id, path);
    return path;
  }

  return items.flatMap((item): ZipEntry[] => {
    const blob = blobs.get(item.id);
    if (item.kind === 'file' && blob) return [{ path: pathOf(item), data: blob }];
    if (item.kind !== 'note') return [];
    const path = pathOf(item);
    const data = noteAsMarkdown(item).replace(/\]\((?:attachment:|#\/notes\/)(\w+)/g, (whole, id: string) => {
      const target = byId.get(id);
      return target ? `](${relativePath(path, pathOf(target))}` : whole;
    });
    return [{ path, data }];
  });
}
