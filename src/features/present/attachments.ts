import type { Attachment } from 'svelte/attachments';
import { TYPE } from '#services/projector/look.svelte.ts';

/** Each new size costs the browser a font, so there are few. */
const SIZE_STEP = 0.4;
/** Slides are cut to fit at `TYPE.least`. Only a screen narrower than 4:3 needs less. */
const SMALLEST = 1;

/** Sizes the words to fill their box, and again when the box or the fonts change. */
export const fitted: Attachment<HTMLElement> = (words) => {
  const box = words.parentElement as HTMLElement;
  const fitsAt = (size: number): boolean => {
    words.style.fontSize = `${size}cqh`;
    return words.offsetHeight <= box.clientHeight && words.scrollWidth <= box.clientWidth + 1;
  };
  const fit = (): void => {
    if (!box.clientHeight) return;
    fitsAt(TYPE.least);
    // The words' area grows with the square of their size. Guessing from that saves most of the layouts.
    const guess = Math.min(TYPE.most, TYPE.least * Math.sqrt(box.clientHeight / words.offsetHeight));
    const sizeAt = (steps: number): number => TYPE.least + steps * SIZE_STEP;
    let steps = Math.floor((guess - TYPE.least) / SIZE_STEP + 0.01);
    while (!fitsAt(sizeAt(steps)) && sizeAt(steps) > SMALLEST) steps--;
  };
  // It also reports the first size, before the first paint.
  const observer = new ResizeObserver(fit);
  observer.observe(box);
  document.fonts.addEventListener('loadingdone', fit);
  return () => {
    observer.disconnect();
    document.fonts.removeEventListener('loadingdone', fit);
  };
};

/** How many letters a footer's line surely holds on a 4:3 screen, at a size of 1. */
const LETTERS_A_LINE = 210;

/** A long credit is set smaller, on more lines, and stays whole. */
export const footerSize = (letters: number): number =>
  Math.max(
    ...[2, 3, 4].map((lines) => Math.min(TYPE.footer / 1.06 / lines, (LETTERS_A_LINE * lines) / letters)),
  );

/** Shows a stored picture or video, and frees it afterwards. */
export function showing(blob: Blob): Attachment<HTMLImageElement | HTMLVideoElement> {
  return (element) => {
    const url = (element.src = URL.createObjectURL(blob));
    return () => URL.revokeObjectURL(url);
  };
}
