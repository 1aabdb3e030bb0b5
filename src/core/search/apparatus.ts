import { Book } from '../text/book.ts';
import { buildBook } from '../text/build-book.ts';
import { tokenize } from '../text/tokenize.ts';
import type { BookData, MarkKind, Tag } from '../text/types.ts';

const WORDED: readonly MarkKind[] = ['title', 'heading', 'introduction', 'note', 'qere', 'colophon'];

/** The book with each unit's titles, notes and read forms after its words, so that offsets in those still hold. */
export function withApparatus(data: BookData): BookData {
  const book = new Book(data);
  const units = Array.from(data.verses, (_, unit) => {
    let text = book.text(unit);
    const tags: Tag[] = data.lemmas.ids.length ? book.tokens(unit) : [];
    for (const mark of book.marks(unit)) {
      if (!mark.text || !WORDED.includes(mark.kind)) continue;
      const start = text.length + ' ⟨'.length;
      text += ` ⟨${mark.text}⟩`;
      if (!mark.lemma) continue;
      const [lemmas, morphs] = [mark.lemma.split(' '), mark.morph?.split(' ')];
      tokenize(mark.text).forEach(({ from, to }, word) =>
        tags.push({ from: start + from, to: start + to, lemma: lemmas[word], morph: morphs?.[word] }),
      );
    }
    return { ...book.address(unit), text, tags };
  });
  return buildBook(data.id, units);
}
