import type { Deck } from '#core/projector/slides.ts';
import { slidesOfMarkdown } from '#formats/slides/markdown.ts';
import { catalogue, getNote, type Item } from '../notes/notes.ts';
import { projectorProblems } from './messages.ts';

/** Even while it is unlocked: slides are stored and exported in the clear. */
export const isPrivate = (note?: Item): boolean =>
  Boolean(note?.lock || note?.isLocked || note?.entry === 'secret');

export async function noteDeck(id: string, byParagraph: boolean): Promise<Deck> {
  const note = await getNote(id).catch((error: unknown) => {
    throw isPrivate(catalogue.get(id)) ? projectorProblems.lockedNote() : error;
  });
  if (isPrivate(note)) throw projectorProblems.lockedNote();
  return { title: note.title, slides: slidesOfMarkdown(note.body, note.title, byParagraph) };
}
