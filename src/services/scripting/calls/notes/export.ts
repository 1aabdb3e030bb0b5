import { defineProblems } from '#core/problem.ts';
import { escapeMarkdown } from '#core/writing/markdown-text.ts';
import { getNote } from '../../../notes/notes.ts';
import { prepareManuscript, writeManuscript } from '../../../writing/export.ts';
import { exportSetup, MANUSCRIPT_FORMATS } from '../../../writing/page-setup.ts';
import { Arguments } from '../../arguments.ts';

export const noteExportProblems = defineProblems('noteExportProblems', {
  noSuchFormat: (format: string, known: string) => `There is no format “${format}”. Choose one of ${known}.`,
});

/** `md` is the note as it was typed, under its title. The other formats are finished documents. */
export default async function exportNote(id: unknown, given: unknown, options: unknown = {}): Promise<Blob> {
  const name = new Arguments({ format: given }).string('format');
  const format = MANUSCRIPT_FORMATS.find((known) => known === (name === 'latex' ? 'tex' : name));
  if (!format && name !== 'md')
    throw noteExportProblems.noSuchFormat(name, ['md', ...MANUSCRIPT_FORMATS].join(', '));
  const quotesPassages =
    new Arguments(options).has('passages') && (options as { passages: unknown }).passages === true;
  const note = await getNote(String(id));
  if (!format) {
    return new Blob([note.title && `# ${escapeMarkdown(note.title)}\n\n`, note.body], {
      type: 'text/markdown',
    });
  }
  const { manuscript, warnings } = await prepareManuscript([note], note.title, {
    ...exportSetup.value,
    quotesPassages,
  });
  for (const warning of warnings) console.warn(warning);
  return writeManuscript(manuscript, format);
}
