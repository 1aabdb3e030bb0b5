/** `CEC 1202-1223`: the numbered paragraphs of a document, after its abbreviation. */
import { rangeToOsis, type Verse } from '#core/references/osis.ts';
import { fold } from '#core/text/fold.ts';
import type { Mark, TextInfo } from '#core/text/types.ts';
import { readerAddress } from './addresses.ts';
import { library } from './library.svelte.ts';

export interface ParagraphCitation {
  text: TextInfo;
  label: string;
  /** The highest number that the document has. */
  last: number;
  /** OSIS, and an address that opens it beside its translations. Neither is set if it lacks the paragraphs. */
  ref?: string;
  address?: string;
}

const CITATION = /^(.{1,30}?)[\s,.]*(?:§+|nn?\.?|no\.?)??\s*(\d{1,5})(?:\s*[-–]\s*(\d{1,5}))?$/;
const plain = (name: string): string => fold(name).replace(/[\s.]/g, '');

/** In a document without printed numbers, the paragraphs are counted through its chapters. */
function placeOf({ books: [{ id, chapters }], isNumbered }: TextInfo, number: number): Verse | undefined {
  let before = 0;
  for (const [index, last] of chapters.entries()) {
    if (number >= 1 && number <= before + last)
      return { book: id, chapter: index + 1, verse: number - before };
    if (!isNumbered) before += last;
  }
  return undefined;
}

export function citedParagraphs(input: string): ParagraphCitation[] {
  const [, name, from, to = from] = CITATION.exec(input.trim()) ?? [];
  if (!name) return [];
  // 1202-23 means 1202-1223.
  const numbers = [Number(from), Number(from.slice(0, Math.max(0, from.length - to.length)) + to)];
  return library.texts
    .filter(({ kind, abbreviation }) => kind === 'document' && plain(abbreviation) === plain(name))
    .map((text) => {
      const { chapters } = text.books[0];
      const label = `${text.abbreviation} ${[...new Set(numbers)].join('–')}`;
      const highest = chapters.reduce((sum, last) => (text.isNumbered ? Math.max(sum, last) : sum + last), 0);
      const [first, last] = numbers.map((number) => placeOf(text, number));
      if (!first || !last || numbers[0] > numbers[1]) return { text, label, last: highest };
      const ref = rangeToOsis({ first, last });
      const partners = library.texts.filter(
        (other) => other.translationOf === text.id || other.id === text.translationOf,
      );
      return {
        text,
        label,
        last: highest,
        ref,
        address: readerAddress(
          ref,
          [text, ...partners].map(({ id }) => id),
        ),
      };
    });
}

/** The citations of the library's documents in running text, as links whose `text` is an address. */
export function findCitedParagraphs(words: string): Mark[] {
  const abbreviations = library.texts
    .filter(({ kind }) => kind === 'document')
    .map(({ abbreviation }) => abbreviation);
  return abbreviations.flatMap((abbreviation) => {
    const literal = abbreviation.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
    const citation = new RegExp(
      String.raw`(?<![\p{L}\d])${literal},?\s(?:§+\s?|nn?\.\s?)?\d+(?:[-–]\d+)?(?![\d:])`,
      'gu',
    );
    return [...words.matchAll(citation)].flatMap(({ 0: found, index }): Mark[] => {
      const address = citedParagraphs(found).at(0)?.address;
      return address ? [{ kind: 'link', from: index, to: index + found.length, text: address }] : [];
    });
  });
}
