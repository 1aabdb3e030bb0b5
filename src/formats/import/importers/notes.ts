import { importProblems, importWarnings } from '../problems.ts';
import type { Importer, SourceFile } from '../types.ts';

const isTomboy = ({ head }: SourceFile): boolean => /<note\b[^>]*beatniksoftware\.com\/tomboy/.test(head);

function isWriting({ name, head, entries }: SourceFile): boolean {
  if (name.includes('/attachments/')) return false;
  if (entries)
    return (
      entries.has('word/document.xml') ||
      new TextDecoder().decode(entries.get('mimetype')).includes('opendocument.text')
    );
  return head.trim() !== '' && /\.(md|markdown|mdown|txt|text)$|(^|\/)[^./]+$/i.test(name);
}

export const importer: Importer = {
  format: 'Notes',
  order: 1,
  gather(files, corrections) {
    const notes = files.filter((file) => isTomboy(file) || (corrections(file).asNotes && isWriting(file)));
    // The rest of such a folder is attachments, which no other importer should make a text of.
    const others = files.filter((file) => corrections(file).asNotes && !notes.includes(file));
    return notes.length || others.length ? [[...notes, ...others]] : [];
  },
  async read(files, context) {
    const { readNotes } = await import('../../notes/read-notes.ts');
    const unused = new Set(
      files.filter((file) => !isTomboy(file) && !isWriting(file)).map(({ name }) => name),
    );
    const notes = files.filter(({ name }) => !unused.has(name));
    if (!notes.length)
      throw files[0].bytes.length > 3 ? importProblems.unknownFormat() : importProblems.empty();
    const parcel = await readNotes(notes, {
      ...context,
      sibling: (name) => (unused.delete(name), context.sibling(name)),
    });
    if (unused.size)
      context.warn(
        importWarnings.skipped([...unused].slice(0, 10).join(', ') + (unused.size > 10 ? ', …' : '')),
      );
    return [parcel];
  },
};
