import { flushSync, mount, unmount } from 'svelte';
import type { ServiceItem } from '#core/projector/slides.ts';
import { prepareDeck } from '#services/projector/decks.ts';
import { look } from '#services/projector/look.svelte.ts';
import { printSheet } from '#ui/output.ts';
import SlideView from './SlideView.svelte';

/** Two slides to a page, dark on light to spare the ink. Videos are left out. */
export async function printSlides(items: readonly Pick<ServiceItem, 'source' | 'carried'>[]): Promise<void> {
  const onPaper = { ...look.value, theme: 'paper' as const, background: undefined };
  const decks = await Promise.all(items.map((item) => prepareDeck(item, onPaper)));
  const slides = decks.flatMap((deck) => deck.slides).filter(({ kind }) => kind !== 'video');
  await printSheet(async (sheet) => {
    const views = slides.map((slide) => {
      const target = sheet.appendChild(document.createElement('div'));
      target.style.cssText =
        'width: 150mm; aspect-ratio: 4 / 3; margin: 0 auto 6mm; border: 0.5pt solid #999; break-inside: avoid';
      return mount(SlideView, { target, props: { slide, look: onPaper } });
    });
    flushSync();
    addEventListener('afterprint', () => views.forEach((view) => void unmount(view)), { once: true });
    await Promise.allSettled(Array.from(sheet.querySelectorAll('img'), (image) => image.decode()));
  });
}
