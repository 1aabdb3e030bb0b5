/** From the elements that formats/typeset makes, back to verses and words. */
import type { TextInfo } from '#core/text/types.ts';
import type { ParallelChapter } from '#services/passages.ts';
import type { ReaderSelection, WordInPlace } from '#services/reader-extensions.ts';
import { compareVerses, parseVerse, toOsis } from '#services/references.ts';
import { wordsOf } from '#services/typesetting.ts';
import type { Reading } from './reading.svelte.ts';

type BlockOf = (element: Element) => ParallelChapter | undefined;

const dataOf = (element: Element, name: string): string | undefined =>
  element.closest<HTMLElement>(`[data-${name}]`)?.dataset[name];

export function wordAt(element: Element, blockOf: BlockOf): WordInPlace | undefined {
  const column = blockOf(element)?.columns.find(({ text }) => text.id === dataOf(element, 'text'));
  const [unit, index] = [Number(dataOf(element, 'u')), Number(dataOf(element, 'w'))];
  if (!column || Number.isNaN(unit + index)) return undefined;
  return { text: column.text, book: column.book, unit, index, word: wordsOf(column.book, unit)[index] };
}

/** The whole words that the user has selected, in the text where the selection began. */
export function selectedWords(root: HTMLElement, blockOf: BlockOf): ReaderSelection | undefined {
  const selection = getSelection();
  const start = selection?.anchorNode;
  if (!selection || selection.isCollapsed || !start || !root.contains(start)) return undefined;
  const id = dataOf(start instanceof Element ? start : (start.parentElement ?? root), 'text');
  const range = selection.getRangeAt(0);
  const parts = new Map<string, ReaderSelection['parts'][number]>();
  let text: TextInfo | undefined;
  for (const verse of root.querySelectorAll('.verse')) {
    if (dataOf(verse, 'text') !== id || !range.intersectsNode(verse)) continue;
    const words = [...verse.querySelectorAll('[data-w]')].filter((word) => overlaps(range, word));
    const [first, last] = [words.at(0), words.at(-1)].map((word) => word && wordAt(word, blockOf));
    if (!first || !last) continue;
    const { book, unit } = first;
    const key = `${book.id} ${unit}`;
    const [from, to] = [parts.get(key)?.from ?? first.word.from, last.word.to];
    parts.set(key, { address: book.address(unit), unit, from, to, text: book.text(unit).slice(from, to) });
    text = first.text;
  }
  const list = [...parts.values()];
  return (
    text && { text, parts: list, range: { first: list[0].address, last: list[list.length - 1].address } }
  );
}

/** Touching a word's edge does not select it. */
function overlaps(range: Range, word: Element): boolean {
  if (!range.intersectsNode(word)) return false;
  const inside = range.cloneRange();
  if (!word.contains(range.startContainer)) inside.setStartBefore(word);
  if (!word.contains(range.endContainer)) inside.setEndAfter(word);
  return inside.toString() !== '';
}

/** Marks the current verse, the chosen ones and the word being studied, without setting the text again. */
export function paintMarks(root: HTMLElement, { spot, chosen, word, tab }: Reading): void {
  const current = spot && toOsis(spot.verse);
  for (const element of root.querySelectorAll<HTMLElement>('[data-at]')) {
    const verse = parseVerse(element.dataset.at ?? '');
    const isInRange =
      spot &&
      chosen &&
      compareVerses(spot.lead, chosen.first, verse) <= 0 &&
      compareVerses(spot.lead, verse, chosen.last) <= 0;
    element.classList.toggle('chosen', Boolean(isInRange || (chosen && element.dataset.at === current)));
    element.classList.toggle('current', element.dataset.at === current);
  }
  root.querySelector('.studied')?.classList.remove('studied');
  if (!word || tab !== 'word') return;
  const selector = `[data-block*=" ${word.book.id}."] [data-text="${CSS.escape(word.text.id)}"] [data-u="${word.unit}"] [data-w="${word.index}"]`;
  root.querySelector(selector)?.classList.add('studied');
}
