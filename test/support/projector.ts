import { strToU8, zipSync } from 'fflate';
import { expect, open } from './app.ts';

export async function openWall(context, address = '#/projector') {
  const wall = await context.newPage();
  await open(wall, address);
  await expect(wall.locator('.slide').first()).toBeVisible();
  return wall;
}

/** Sends each item from the wall's own tab and steps through it: its words, its footers, and how it fits. */
export const readSlides = (wall, items) =>
  wall.evaluate(async (items) => {
    const painted = () => new Promise((next) => requestAnimationFrame(() => setTimeout(next)));
    const seen = [];
    for (const item of items) {
      await window.lectern.project(item);
      const slides = [];
      for (let last; ;) {
        await document.fonts.ready;
        await painted();
        const words = document.querySelector('.words');
        if (words === last) break;
        last = words;
        const footer = document.querySelector('.slide footer');
        const ink = new Range();
        ink.selectNodeContents(words);
        const { left, top, right } = ink.getBoundingClientRect();
        slides.push({
          versions: [...words.children].map((version) =>
            [...version.querySelectorAll('.text')].map((row) => row.textContent).join(' '),
          ),
          footer: footer.textContent,
          size: (100 * parseFloat(getComputedStyle(words).fontSize)) / innerHeight,
          overflows:
            left < 0 ||
            top < 0 ||
            right > innerWidth ||
            words.getBoundingClientRect().bottom > footer.getBoundingClientRect().top + 1 ||
            footer.firstChild.getBoundingClientRect().height > footer.clientHeight + 4,
        });
        document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'PageDown', bubbles: true }));
      }
      seen.push(slides);
    }
    return seen;
  }, items);

/** `slides` are the XML of their paragraphs. The files are numbered backwards, as after a reordering. */
export function pptxOf(slides) {
  const file = (index) => `slides/slide${slides.length - index}.xml`;
  const each = (write) => slides.map((_, index) => write(index)).join('');
  return zipSync({
    'ppt/presentation.xml': strToU8(
      `<p:presentation xmlns:p="p" xmlns:r="r"><p:sldIdLst>${each((index) => `<p:sldId id="${256 + index}" r:id="r${index}"/>`)}</p:sldIdLst></p:presentation>`,
    ),
    'ppt/_rels/presentation.xml.rels': strToU8(
      `<Relationships>${each((index) => `<Relationship Id="r${index}" Target="${file(index)}"/>`)}</Relationships>`,
    ),
    ...Object.fromEntries(
      slides.map((xml, index) => [
        `ppt/${file(index)}`,
        strToU8(`<p:sld xmlns:p="p" xmlns:a="a">${xml}</p:sld>`),
      ]),
    ),
  });
}
