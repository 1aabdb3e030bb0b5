import { languageTag } from '#core/messages.ts';
import type { FoundReference, Recogniser } from '#core/references/recognise.ts';
import { rangeToOsis, type VerseRange } from '#core/references/osis.ts';
import { readerAddress } from '../addresses.ts';
import { library } from '../library.svelte.ts';
import { readCounterpart } from '../passages.ts';
import { convertRange, convertVerse } from '../references.ts';
import { loadRecogniser } from '../typed-references.ts';
import type { TextInfo } from '#core/text/types.ts';

export interface NoteReference extends FoundReference {
  /** In KJV numbering. */
  range: VerseRange;
}

export type ReferenceFinder = (line: string) => NoteReference[];

const PREVIEW_VERSES = 6;

export function inKjvNumbering(range: VerseRange, scheme: string): VerseRange {
  const [first, last] = [range.first, range.last].map((verse) => convertVerse(verse, scheme, 'kjv'));
  return { first: first.at(0) ?? range.first, last: last.at(-1) ?? range.last };
}

/** Reads English, Hebrew, and the languages of the interface and of the browser. */
export async function referenceFinder(): Promise<ReferenceFinder> {
  const languages = new Set(
    [languageTag(), navigator.language, 'en'].map((tag) => tag.slice(0, 2)).filter((tag) => tag !== 'he'),
  );
  const [hebrew, ...others] = await Promise.all(['he', ...languages].map((tag) => loadRecogniser(tag)));
  return (line) => {
    const found: NoteReference[] = [];
    const readers: Recogniser[] = /[א-ת]/.test(line) ? [...others, hebrew] : others;
    // The address of a link is not prose.
    const prose = line.replace(/\]\([^)]*\)|https?:\S+/g, (address) => '·'.repeat(address.length));
    for (const reader of readers) {
      for (const one of reader.find(prose)) {
        const range = reader.toVerses(one.reference);
        const scheme = reader === hebrew ? library.find('wlc')?.versification : undefined;
        if (!found.some(({ from, to }) => from < one.to && one.from < to))
          found.push({ ...one, range: inKjvNumbering(range, scheme ?? 'kjv') });
      }
    }
    return found.sort((a, b) => a.from - b.from);
  };
}

function shownIn(range: VerseRange): TextInfo {
  const bibles = [library.defaultText, ...library.texts].filter(({ kind }) => kind === 'bible');
  return bibles.find(({ books }) => books.some(({ id }) => id === range.first.book)) ?? library.defaultText;
}

export function passageAddress(range: VerseRange): string {
  const text = shownIn(range);
  return readerAddress(rangeToOsis(convertRange(range, 'kjv', text) ?? range), [text.id]);
}

export async function passagePreview(range: VerseRange): Promise<{ text: TextInfo; words: string }> {
  const text = shownIn(range);
  const units = await readCounterpart(text, range, 'kjv');
  const words = units
    .slice(0, PREVIEW_VERSES)
    .map((unit) => unit.text)
    .join(' ');
  return { text, words: units.length > PREVIEW_VERSES ? `${words} …` : words };
}
