import { defineMessages, languageTag } from '#core/messages.ts';
import { guessLanguage } from '#core/text/language.ts';
import { compileCitations } from '#core/writing/bibliography.ts';
import { figuresOf, runOf, type Block, type Manuscript } from '#formats/manuscript/model.ts';
import { addPassageNotes } from '#formats/manuscript/passage-notes.ts';
import { readBlocks, withoutControls } from '#formats/manuscript/read.ts';
import type { Item } from '../notes/notes.ts';
import { works } from './kept.svelte.ts';
import { quotePassages } from './meanings.ts';
import { exportSetup, type ExportSetup } from './page-setup.ts';
import { pictureOf } from './pictures.ts';

export { manuscriptCss, manuscriptHtml } from '#formats/manuscript/html.ts';
export { writeManuscript } from '#formats/manuscript/write.ts';

export const exportWarnings = defineMessages('manuscriptWarnings', {
  unknown: (keys: string) => `No work has these keys, so they were left as typed: ${keys}.`,
  repeated: (keys: string) => `More than one work has these keys, so they were left as typed: ${keys}.`,
  pictures: (names: string) => `These pictures are not on this device, and were left out: ${names}.`,
});

export type Source = Pick<Item, 'title' | 'body' | 'entry' | 'value'>;

/** A link's address is part of its text. A secret's value is left out. */
const textOf = ({ body, entry, value = '' }: Source): string =>
  (entry === 'link' ? `${value}\n\n${body}` : body).replace(/\r\n?/g, '\n');

/** Several notes become chapters, each under its title and with its own list of works. */
export async function prepareManuscript(
  notes: readonly Source[],
  title: string,
  setup: ExportSetup = exportSetup.value,
): Promise<{ manuscript: Manuscript; warnings: string[] }> {
  const known = await works.read();
  const compiled = notes.map((note) => compileCitations(textOf(note), known, languageTag()));
  const blocks = compiled.flatMap(({ markdown }, index): Block[] => {
    const own = readBlocks(markdown);
    if (notes.length === 1) return own;
    const lowered = own.map((block) =>
      block.kind === 'heading' ? { ...block, level: Math.min(6, block.level + 1) } : block,
    );
    return [{ kind: 'heading', level: 1, inlines: [runOf(withoutControls(notes[index].title))] }, ...lowered];
  });
  const guess = guessLanguage(notes.map(({ body }) => body.slice(0, 5000)).join('\n'));
  const language = guess === 'und' ? languageTag() : guess;
  if (setup.quotesPassages) await addPassageNotes(blocks, (text) => quotePassages(text, language));
  const figures = figuresOf(blocks);
  for (const figure of figures) figure.picture = await pictureOf(figure);

  const listed = (say: (list: string) => string, items: string[]): string[] =>
    items.length ? [say([...new Set(items)].join(', '))] : [];
  const date = new Date().toLocaleDateString(languageTag(), { dateStyle: 'long' });
  const header = setup.header.replace(/\$(title|date)\b/g, (name) => (name === '$date' ? date : title));
  return {
    manuscript: {
      title: withoutControls(title),
      language,
      blocks,
      page: { ...setup, header: withoutControls(header) },
    },
    warnings: [
      ...listed(
        exportWarnings.unknown,
        compiled.flatMap(({ unknown }) => unknown),
      ),
      ...listed(
        exportWarnings.repeated,
        compiled.flatMap(({ repeated }) => repeated),
      ),
      ...listed(
        exportWarnings.pictures,
        figures.flatMap(({ picture, alt, source }) => (picture ? [] : alt || source.slice(0, 60))),
      ),
    ],
  };
}
