/** Notes, highlights and glosses that are joined to a text. */
import { fingerprint } from '#core/fingerprint.ts';
import { defineMessages } from '#core/messages.ts';
import type { Anchor, Item } from '#core/notes/types.ts';
import type { Book } from '#core/text/book.ts';
import type { Span, TextInfo } from '#core/text/types.ts';
import { numbersOf, type Word } from '#core/words/word.ts';
import { makeAddress, readerAddress } from '../addresses.ts';
import { library } from '../library.svelte.ts';
import { unitsOfRange } from '../passages.ts';
import type { Decoration, ReaderSelection } from '../reader-extensions.ts';
import {
  convertRange,
  followsBible,
  inBibleOrder,
  parseOsis,
  placeLabel,
  rangeToOsis,
  toOsis,
  type VerseRange,
} from '../references.ts';
import { catalogue } from './catalogue.svelte.ts';

export const markMessages = defineMessages('noteMarks', {
  note: (title: string) => (title ? `Note: ${title}` : 'Note'),
  gloss: (word: string, gloss: string) => `Your gloss of ${word}: ${gloss}`,
});

export type Mark = Item & { anchor: Anchor };

const asked = new Set<string>();
let loading: Promise<void> | undefined;

/** Reads the marks and their notes, and no other note. */
export async function loadMarks(): Promise<void> {
  if (catalogue.isComplete) return;
  await (loading ??= catalogue.loadKinds(['mark', 'gloss']));
  const missing = catalogue
    .ofKind('mark')
    .map(({ parent }) => parent)
    .filter((id) => id && !catalogue.get(id) && !asked.has(id));
  for (const id of missing) asked.add(id);
  if (missing.length) await catalogue.fetch(missing);
}

export const allMarks = (): Mark[] =>
  catalogue
    .ofKind('mark')
    .filter((mark): mark is Mark => mark.anchor !== undefined && !catalogue.get(mark.parent)?.binned);

export async function anchorOf({ text, range, parts }: ReaderSelection): Promise<Anchor> {
  const books = await Promise.all(parts.map(({ address }) => library.book(text, address.book)));
  const isWhole = parts.every((part, index) => part.text.trim() === books[index].text(part.unit).trim());
  return {
    text: text.id,
    range: rangeToOsis(range),
    label: placeLabel(text, range),
    ...(followsBible(text) && { scheme: text.versification }),
    ...(!isWhole && {
      parts: parts.map(({ address, from, to, text: words }) => ({
        at: toOsis(address),
        from,
        to,
        text: words,
      })),
    }),
  };
}

export const anchorAddress = ({ range, text }: Anchor): string =>
  readerAddress(range, library.find(text) ? [text] : []);

function locate(anchor: Anchor, text: TextInfo): VerseRange | undefined {
  const range = parseOsis(anchor.range) as VerseRange | undefined;
  if (!range || anchor.text === text.id) return range;
  return anchor.scheme && followsBible(text) ? convertRange(range, anchor.scheme, text) : undefined;
}

const located = new WeakMap<TextInfo, WeakMap<Anchor, VerseRange | undefined>>();

/** Where an anchor lies in a text, which may number its verses otherwise. */
function rangeIn(anchor: Anchor, text: TextInfo): VerseRange | undefined {
  const known = located.get(text) ?? new WeakMap<Anchor, VerseRange | undefined>();
  if (!known.has(anchor)) located.set(text, known.set(anchor, locate(anchor, text)));
  return known.get(anchor);
}

const overlap = (a: VerseRange, b: VerseRange): boolean =>
  inBibleOrder(a.first, b.last) <= 0 && inBibleOrder(b.first, a.last) <= 0;

export function marksOn(text: TextInfo, range: VerseRange): Mark[] {
  return allMarks().filter(({ anchor }) => {
    const own = rangeIn(anchor, text);
    return own && overlap(own, range) && (followsBible(text) || own.first.book === range.first.book);
  });
}

/** The marked words of a unit. In another version, or once the words are gone, it is the whole unit. */
export function spanIn({ parts, text }: Anchor, shown: TextInfo, book: Book, unit: number): Partial<Span> {
  const part = text === shown.id ? parts?.find(({ at }) => at === toOsis(book.address(unit))) : undefined;
  if (!part) return {};
  const words = book.text(unit);
  const from = words.startsWith(part.text, part.from) ? part.from : words.indexOf(part.text);
  return from < 0 ? {} : { from, to: from + part.text.length };
}

/** A word's Strong's number, which holds across versions and inflections, or else its form. */
export const glossKeys = ({ lemma, form }: Pick<Word, 'lemma' | 'form'>, { language }: TextInfo): string[] =>
  [numbersOf(lemma).join(' '), `${language}:${form}`].filter(Boolean);

/** The id comes from the word, so that two devices gloss the same item. An empty gloss is none. */
export const saveGloss = (value: string, title: string, body: string): Promise<unknown> =>
  catalogue.write([
    { id: `gloss${fingerprint(value)}`, create: 'gloss', change: () => ({ value, title, body }) },
  ]);

export const allGlosses = (): Item[] => catalogue.ofKind('gloss').filter(({ body }) => body.trim());

function glossSigns(text: TextInfo, book: Book, units: Span): Decoration[] {
  const glosses = new Map(allGlosses().map((gloss) => [gloss.value, gloss]));
  const signs: Decoration[] = [];
  for (let unit = units.from; glosses.size && unit < units.to; unit++) {
    const found = new Set(
      book.tokens(unit).flatMap((word) => glossKeys(word, text).flatMap((key) => glosses.get(key) ?? [])),
    );
    const label = [...found].map(({ title, body }) => markMessages.gloss(title, body)).join('\n');
    if (label)
      signs.push({
        unit,
        sign: {
          symbol: '≈',
          label,
          address: makeAddress('verse-notes', { gloss: [...found].map(({ id }) => id) }),
        },
      });
  }
  return signs;
}

/** `chapter` is the first column's, and another numbering may put those verses in the chapter beside it. */
export async function decorations(text: TextInfo, book: Book, chapter: number): Promise<Decoration[]> {
  await loadMarks();
  const whole = { first: book.address(0), last: { ...book.address(book.unitCount - 1), verse: Infinity } };
  const marks = marksOn(text, whole).flatMap(({ anchor, colour, parent }) => {
    const covered = unitsOfRange(book, rangeIn(anchor, text) as VerseRange);
    const tints: Decoration[] = colour
      ? covered.map((unit) => ({ unit, colour, ...spanIn(anchor, text, book, unit) }))
      : [];
    const sign = {
      symbol: '✎',
      label: markMessages.note(catalogue.get(parent)?.title ?? ''),
      address: makeAddress('notes', {}, parent),
    };
    return parent && covered.length ? [...tints, { unit: covered[0], sign }] : tints;
  });
  return [
    ...marks,
    ...glossSigns(text, book, { from: book.seek(chapter - 1, 0), to: book.seek(chapter + 2, 0) }),
  ];
}
