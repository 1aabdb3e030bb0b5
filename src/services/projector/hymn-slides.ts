import type { JobControl } from '#core/job.ts';
import type { Deck, TextSlide } from '#core/projector/slides.ts';
import { creditOf, getHymn, mediaBlob, placeInBook } from '../hymns/hymns.ts';
import { stanzaName } from '../hymns/stanza-names.ts';
import { fileDeck } from './file-slides.ts';

/** Stanza by stanza, as they are sung. A hymn that has only a presentation gives the words of that. */
export async function hymnDeck(id: string, control: JobControl): Promise<Deck> {
  const hymn = await getHymn(id);
  const { title, language, stanzas, order, attachments } = hymn;
  const footer = [placeInBook(hymn), creditOf(hymn)].filter(Boolean).join(' · ') || title;
  const presentation = attachments.find(({ kind }) => kind === 'slides');
  if (!stanzas.length && presentation) {
    const { slides } = await fileDeck(presentation.name, await mediaBlob(presentation), control);
    return { title, slides: slides.map((slide) => ({ ...slide, footer })) };
  }
  const slides = order.map((label, step): TextSlide => {
    const rows =
      stanzas.find((stanza) => stanza.label === label)?.lines.map((line) => ({ cells: [line] })) ?? [];
    return {
      kind: 'text',
      label: stanzaName(label),
      step,
      versions: [{ language, direction: 'auto' }],
      rows,
      footer,
    };
  });
  return { title, slides };
}
