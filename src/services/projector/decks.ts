import type { JobControl } from '#core/job.ts';
import { Problem } from '#core/problem.ts';
import { fitTest, paginate, type Measure } from '#core/projector/paginate.ts';
import {
  FONTS,
  type Deck,
  type Look,
  type ServiceItem,
  type Source,
  type TextSlide,
} from '#core/projector/slides.ts';
import type { TextInfo } from '#core/text/types.ts';
import { library } from '../library.svelte.ts';
import { fileDeck } from './file-slides.ts';
import { projectorProblems } from './messages.ts';
import { passageDeck, passageFooter } from './passage-slides.ts';

type Item = Pick<ServiceItem, 'source' | 'carried'> & { title?: string };

export const pictureDeck = ({ name, blob }: { name: string; blob: Blob }): Deck => ({
  title: name,
  slides: [{ kind: 'image', label: '1', blob }],
});

async function readSource(source: Source, control: JobControl): Promise<Deck & { lead?: TextInfo }> {
  switch (source.kind) {
    case 'passage': {
      const parts = await Promise.all(source.ref.split(',').map((ref) => passageDeck(source.texts, ref)));
      return {
        title: parts.map(({ title }) => title).join('; '),
        slides: parts.flatMap(({ slides }) => slides),
        lead: library.text(source.texts[0]),
      };
    }
    case 'hymn':
      return (await import('./hymn-slides.ts')).hymnDeck(source.hymn, control);
    case 'note':
      return (await import('./note-slides.ts')).noteDeck(source.note, source.byParagraph);
    case 'file':
      return fileDeck(source.name, source.blob, control);
    default:
      return pictureDeck(source);
  }
}

/** An item's slides before they are cut to size: from this device's library or else, as they were carried here. */
export async function readItem(
  { source, carried, title = '' }: Item,
  control: JobControl = {},
): Promise<Deck & { lead?: TextInfo }> {
  const deck = await readSource(source, control).catch((error: unknown) => {
    const isLocked = error instanceof Problem && error.data.key === 'lockedNote';
    if (!carried || isLocked) throw error;
    return { title, slides: carried };
  });
  if (!deck.slides.length) throw projectorProblems.nothingToShow();
  return deck;
}

const MEASURED_AT = 100;

async function measurer(look: Look, slides: TextSlide[]): Promise<Measure> {
  const font = `${MEASURED_AT}px ${FONTS[look.font]}`;
  const letters = new Set(slides.flatMap(({ rows }) => rows.flatMap(({ cells }) => [...cells.join('')])));
  await document.fonts.load(font, [...letters].join('') || ' ').catch(console.warn);
  const context = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  context.font = font;
  const widths = new Map<string, number>();
  return (words) =>
    widths.get(words) ??
    (widths.set(words, context.measureText(words).width / MEASURED_AT).get(words) as number);
}

/** An item's slides as the room will see them. */
export async function prepareDeck(item: Item, look: Look, control?: JobControl): Promise<Deck> {
  const { title, slides, lead } = await readItem(item, control);
  const test = fitTest(
    await measurer(
      look,
      slides.filter((slide) => slide.kind === 'text'),
    ),
    look.margin,
  );
  const named = (page: TextSlide): TextSlide => ({
    ...page,
    label: page.label || [...new Set([page.rows[0].number, page.rows.at(-1)?.number])].join('–'),
    footer: lead ? passageFooter(lead, page) : page.footer,
  });
  return {
    title,
    slides: slides.flatMap(
      (slide) => (slide.kind === 'text' ? paginate(slide, test).map(named) : [slide]) as Deck['slides'],
    ),
  };
}
