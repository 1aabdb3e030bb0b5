/** Files and folders as notes. Folders become notebooks and sections, and linked files become attachments. */
import { fingerprint } from '#core/fingerprint.ts';
import { BLANK, type Content, type ItemKind } from '#core/notes/types.ts';
import { messageOf } from '#core/problem.ts';
import { fromBase64 } from '../base64.ts';
import { damageIn } from '../checked-text.ts';
import type { Bytes } from '../gzip.ts';
import { importProblems } from '../import/problems.ts';
import type { Parcel, ReadContext, SourceFile } from '../import/types.ts';
import { rootName } from '../xml.ts';
import { resolvePath } from '../zip.ts';
import { htmlToMarkdown } from './from-html.ts';
import { readFrontMatter } from './front-matter.ts';
import { ATTACHMENT, markdownLink } from './markdown.ts';
import { readTomboy } from './tomboy.ts';

export interface ReadItem {
  id: string;
  kind: ItemKind;
  parent: string;
  content: Content;
  blob?: Blob;
}

export interface NotesParcel extends Parcel {
  kind: 'notes';
  /** Parents first. The ids come from names and contents, so importing twice doubles nothing. */
  items: ReadItem[];
}

const TYPES: Partial<Record<string, string>> = {
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  svg: 'image/svg+xml',
  pdf: 'application/pdf',
};
const LINK = /\]\((?:<([^>\n]+)>|([^)\s]+))((?: "[^"\n]*")?\))/g;
const WIKI_LINK = /(!?)\[\[([^\]|\n]+)(?:\|([^\]\n]+))?\]\]/g;

const fileName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
const stemOf = (path: string): string => fileName(path).replace(/\.\w{1,8}$/, '');

class NotesReader {
  readonly items = new Map<string, ReadItem>();
  private readonly sources = new Map<string, ReadItem>();

  constructor(private readonly context: ReadContext) {}

  async add(file: SourceFile): Promise<void> {
    const id = fingerprint(file.name) + fingerprint(file.bytes);
    let folders = file.name
      .split('/')
      .slice(0, -1)
      .map((name) => name.replace(/\.zip$/i, ''));
    let fields: Partial<Content> = {};
    if (file.entries) fields.body = await this.office(id, file, file.entries);
    else if (rootName(file.head) === 'note') {
      const { notebook, isTemplate, ...rest } = readTomboy(this.context.decode(file));
      if (isTemplate) return;
      [fields, folders] = [rest, notebook ? [notebook] : []];
    } else fields = readFrontMatter(this.context.decode(file));
    const note = this.put(id, 'note', this.folder(folders), {
      ...fields,
      title: fields.title ?? stemOf(file.name),
    });
    this.sources.set(file.name, note);
  }

  /** Call when all are added, since a note may link to a later one. */
  link(): void {
    const named = new Map(
      [...this.sources].flatMap(([path, note]) =>
        [stemOf(path), note.content.title].map((name) => [name.toLowerCase(), note] as const),
      ),
    );
    for (const [path, { id, content }] of this.sources) {
      const addressOf = (target: string): string | undefined => {
        const resolved = resolvePath(path, target);
        const note = this.sources.get(resolved) ?? named.get(target.toLowerCase());
        const bytes = note ? undefined : this.context.sibling(resolved);
        return note ? `#/notes/${note.id}` : bytes && this.attach(id, fileName(resolved), bytes);
      };
      content.body = content.body
        .replace(LINK, (whole, angled: string | undefined, bare: string, rest: string) => {
          const address = addressOf(angled ?? bare);
          return address ? `](${address}${rest}` : whole;
        })
        .replace(WIKI_LINK, (whole, embeds: string, target: string, label: string | undefined) => {
          const address = addressOf(target);
          return address
            ? (address.startsWith('#') ? '' : embeds) + markdownLink(label ?? target, address)
            : whole;
        });
    }
  }

  private put(id: string, kind: ItemKind, parent: string, fields: Partial<Content>, blob?: Blob): ReadItem {
    const now = Date.now();
    const content = { ...BLANK, ...fields, order: now + this.items.size, createdAt: fields.createdAt ?? now };
    const item = this.items.get(id) ?? { id, kind, parent, content, blob };
    this.items.set(id, item);
    return item;
  }

  private folder([notebook, ...deeper]: string[]): string {
    if (!notebook) return '';
    const { id } = this.put(fingerprint(notebook), 'notebook', '', { title: notebook });
    const title = deeper.join(' / ');
    return title ? this.put(id + fingerprint(title), 'section', id, { title }).id : id;
  }

  private attach(
    note: string,
    title: string,
    bytes: Bytes,
    type = TYPES[title.split('.').at(-1)?.toLowerCase() ?? ''] ?? '',
  ): string {
    const id = fingerprint(note + title) + fingerprint(bytes);
    return ATTACHMENT + this.put(id, 'file', note, { title, body: type }, new Blob([bytes])).id;
  }

  private async office(
    id: string,
    { name, bytes }: SourceFile,
    entries: Map<string, Bytes>,
  ): Promise<string> {
    const html = entries.has('word/document.xml')
      ? await (await import('../document/docx.ts')).docxToHtml(bytes)
      : await (await import('../document/odt.ts')).odtToHtml(entries);
    damageIn(html).forEach(this.context.warn);
    this.attach(id, fileName(name), bytes);
    let count = 0;
    return htmlToMarkdown(html, (source) => {
      const [inline, packed] = [/^data:(image\/(\w+)[^;]*);base64,(.*)$/s.exec(source), entries.get(source)];
      if (inline) return this.attach(id, `${++count}.${inline[2]}`, fromBase64(inline[3]), inline[1]);
      return packed && this.attach(id, fileName(source), packed);
    });
  }
}

const DEPTHS: ItemKind[] = ['notebook', 'section', 'note', 'file'];

export async function readNotes(files: SourceFile[], context: ReadContext): Promise<NotesParcel> {
  const reader = new NotesReader(context);
  for (const [index, file] of files.entries()) {
    await reader.add(file).catch((error: unknown) => {
      if (files.length === 1) throw error;
      context.warn(importProblems.inFile(file.name, messageOf(error)));
    });
    context.progress(index / files.length);
  }
  reader.link();
  const items = [...reader.items.values()].sort((a, b) => DEPTHS.indexOf(a.kind) - DEPTHS.indexOf(b.kind));
  const notes = items.filter(({ kind }) => kind === 'note');
  if (!notes.length) throw importProblems.empty();
  return {
    kind: 'notes',
    title: notes.length === 1 ? notes[0].content.title : '',
    items,
  };
}
