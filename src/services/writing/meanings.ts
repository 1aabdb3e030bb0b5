/** What a reference, a Strong's number or a citation key stands for. */
import { languageTag } from '#core/messages.ts';
import type { Reference, Verse } from '#core/references/osis.ts';
import type { TextInfo } from '#core/text/types.ts';
import { CITATION, keyForm } from '#core/writing/bibliography.ts';
import type { Stretch } from '#core/writing/edit.ts';
import type { QuotedPassage } from '#formats/manuscript/passage-notes.ts';
import { lexiconOfNumber, loadLexicon } from '../lexicon.ts';
import { library } from '../library.svelte.ts';
import { readCounterpart, readPassage } from '../passages.ts';
import { placeLabel, resolveReference } from '../references.ts';
import { loadRecogniser } from '../typed-references.ts';
import { works } from './kept.svelte.ts';
import { describeWork } from './works.ts';

export interface Meaning extends Stretch {
  label: string;
  text: string;
  language?: string;
}

const MOST_VERSES = 30;

const usualBible = (): TextInfo =>
  library.defaultText.kind === 'bible' ? library.defaultText : library.text('kjv');

/** From the default Bible, or nothing if that lacks the verses. */
async function quoteReference(reference: Reference): Promise<Omit<Meaning, keyof Stretch> | undefined> {
  const bible = usualBible();
  let range;
  try {
    range = resolveReference(bible, reference);
  } catch {
    return undefined;
  }
  const units = await readPassage(bible, range);
  const words = units.slice(0, MOST_VERSES).map(({ text }) => text.replace(/\s+/g, ' '));
  return {
    label: `${placeLabel(bible, reference)} (${bible.abbreviation})`,
    text: words.join(' ') + (units.length > MOST_VERSES ? ' …' : ''),
    language: bible.language,
  };
}

export async function quotePassages(text: string, language: string): Promise<(QuotedPassage & Meaning)[]> {
  if (!/\d|[א-ת]/.test(text)) return [];
  const found = (await loadRecogniser(language)).find(text);
  const quoted = await Promise.all(found.map(({ reference }) => quoteReference(reference)));
  return found.flatMap(({ from, to }, index) => (quoted[index] ? { from, to, ...quoted[index] } : []));
}

/** `at` and the answer's ends are offsets in `line`. */
export async function meaningAt(line: string, at: number): Promise<Meaning | undefined> {
  const holds = ({ from, to }: Stretch): boolean => from <= at && at <= to;
  const matchOf = (pattern: RegExp): (Stretch & { match: string[] }) | undefined =>
    [...line.matchAll(pattern)]
      .map((match) => ({ from: match.index, to: match.index + match[0].length, match }))
      .find(holds);

  const citation = matchOf(CITATION);
  const work =
    citation && (await works.read()).find(({ key }) => keyForm(key) === keyForm(citation.match[1]));
  if (work) return { ...citation, label: work.key, text: describeWork(work) };

  const strongs = matchOf(/\b([HG])0*(\d{1,4})\b/g);
  if (strongs) {
    const number = strongs.match[1] + strongs.match[2];
    const entry = (await loadLexicon(lexiconOfNumber(number)))[number];
    const label = [number, entry?.lemma, entry?.transliteration].filter(Boolean).join(' · ');
    return entry && { ...strongs, label, text: entry.definition ?? entry.renderings ?? '', language: 'en' };
  }
  return (await quotePassages(line, languageTag())).find(holds);
}

/** In the default Bible, for a verse in KJV numbering. */
export async function textOfVerse(verse: Verse): Promise<string> {
  const units = await readCounterpart(
    usualBible(),
    { first: verse, last: verse },
    library.text('kjv').versification,
  );
  return units.map(({ text }) => text).join(' ');
}
