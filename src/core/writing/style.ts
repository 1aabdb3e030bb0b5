import { fold } from '../text/fold.ts';
import { tokenize } from '../text/tokenize.ts';
import type { Stretch } from './edit.ts';

const NOT_PROSE =
  /^(```|~~~)[^]*?^\1.*$|^\[bookmark: .*$|!\[[^\]\n]*\]|(?<=\])\([^)\n]*\)|\[\^[^\]\s]+\]:?|https?:\/\/\S+|^[ \t]*(?:(?:[-+*>]|#+|\d+[.)]|\[[ xX]\]) )+(?:(?:\d+\.)+ )?|^[-|: ]{3,}$|[*_`|[\]]|~~|==|\+\+/gm;
const SENTENCE_END = /[.!?…׃。؟]+["'”’»)]*(?=\s|$)|\n\s*\n|\n(?=\0)/g;
const SPOKEN_A_MINUTE = 130;

/** Markup becomes as many NULs, so offsets hold. */
const masked = (markdown: string): string =>
  markdown.replace(NOT_PROSE, (markup) => markup.replace(/[^\n]/g, '\0'));

export const proseOf = (markdown: string): string => masked(markdown).replaceAll('\0', '');

function sentencesOf(prose: string): Stretch[][] {
  const ends = [...prose.matchAll(SENTENCE_END)].map(({ index }) => index);
  const sentences: Stretch[][] = [];
  let next = 0;
  for (const word of tokenize(prose)) {
    const before = next;
    while (next < ends.length && ends[next] < word.from) next++;
    if (next > before || !sentences.length) sentences.push([]);
    sentences[sentences.length - 1].push(word);
  }
  return sentences;
}

export type Counts = Record<
  'words' | 'characters' | 'nonSpaces' | 'sentences' | 'paragraphs' | 'minutes',
  number
>;

/** A letter with its points or accents is one character. */
export function countsOf(markdown: string): Counts {
  const prose = proseOf(markdown);
  const words = tokenize(prose).length;
  const lengthWithout = (pattern: RegExp): number => [...prose.replace(pattern, '')].length;
  return {
    words,
    characters: lengthWithout(/[\p{M}\n]/gu),
    nonSpaces: lengthWithout(/[\p{M}\s]/gu),
    sentences: sentencesOf(masked(markdown)).length,
    paragraphs: prose.split(/\n\s*\n/).filter((part) => /[\p{L}\p{N}]/u.test(part)).length,
    minutes: Math.ceil(words / SPOKEN_A_MINUTE),
  };
}

/** Both uses of each word that comes again in the same or the next sentence, in order. */
export function repeatedWords(markdown: string, leastLetters: number): Stretch[] {
  const prose = masked(markdown);
  const lastUse = new Map<string, { word: Stretch; sentence: number }>();
  const repeated = new Set<Stretch>();
  for (const [sentence, words] of sentencesOf(prose).entries())
    for (const word of words) {
      const form = fold(prose.slice(word.from, word.to));
      if (form.length < leastLetters || /^\d/.test(form)) continue;
      const last = lastUse.get(form);
      if (last && sentence - last.sentence <= 1) repeated.add(last.word).add(word);
      lastUse.set(form, { word, sentence });
    }
  return [...repeated].sort((a, b) => a.from - b.from);
}
