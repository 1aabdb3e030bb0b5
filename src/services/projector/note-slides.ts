import type { Deck, Slide } from '#core/projector/slides.ts';
import { ATTACHMENT } from '#formats/notes/markdown.ts';
import { slidesOfMarkdown } from '#formats/slides/markdown.ts';
import { catalogue, getNote, type Item } from '../notes/notes.ts';
import { blobOf } from '../writing/pictures.ts';
import { checkMedia } from './file-slides.ts';
import { projectorProblems } from './messages.ts';

/** Even while it is unlocked: slides are stored and exported in the clear. */
export const isPrivate = (note?: Item): boolean =>
  Boolean(note?.lock || note?.isLocked || note?.entry === 'secret');

/** Nothing for a picture that the note cannot show either, or that belongs to an encrypted note. */
async function pictureSlide(source: string, label: string): Promise<Slide[]> {
  try {
    const blob = await blobOf(source);
    if (source.startsWith(ATTACHMENT)) {
      const id = source.slice(ATTACHMENT.length);
      if (!catalogue.get(id)) await catalogue.fetch([id]);
      if (isPrivate(catalogue.get(id))) return [];
    }
    if (blob) await checkMedia('image', blob);
    return blob ? [{ kind: 'image', label, blob }] : [];
  } catch {
    return [];
  }
}

export async function noteDeck(id: string, byParagraph: boolean): Promise<Deck> {
  const note = await getNote(id).catch((error: unknown) => {
    throw isPrivate(catalogue.get(id)) ? projectorProblems.lockedNote() : error;
  });
  if (isPrivate(note)) throw projectorProblems.lockedNote();
  const slides = slidesOfMarkdown(note.body, note.title, byParagraph).map(async (slide, index) =>
    slide.kind === 'picture' ? pictureSlide(slide.source, String(index + 1)) : [slide],
  );
  return { title: note.title, slides: (await Promise.all(slides)).flat() };
}
