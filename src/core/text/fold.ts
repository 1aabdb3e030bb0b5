import type { Span } from './types.ts';

/** What folding keeps apart. By default it keeps nothing. */
export interface FoldOptions {
  keepCase?: boolean;
  /** Latin, Greek and Cyrillic accents and breathings, and Hebrew cantillation. */
  keepAccents?: boolean;
  /** The vowel points of Hebrew, Arabic and Syriac. */
  keepPoints?: boolean;
  /** Hebrew final letters and the final sigma. */
  keepFinals?: boolean;
}

// Marks are listed by script, because those of Tamil, Thai and their like are letters and must stay.
// The breve of Cyrillic й and ў makes another letter too.
const ACCENTS = /(?<![иИуУ])\u0306|[\u0300-\u0305\u0307-\u036f\u0591-\u05af\u05bd\u05c4\u05c5]/g;
const POINTS = /[\u05b0-\u05bc\u05bf\u05c1\u05c2\u05c7\ufb1e\u064b-\u065f\u0670\u0730-\u074a]/g;
const INVISIBLE = /\u034f|[\u00ad\u0640\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
const APOSTROPHES = /[‘’ʼ᾽᾿´׳]/g;
const FINALS = /[ךםןףץς]/g;
const PLAIN_FORMS: Record<string, string> = { ך: 'כ', ם: 'מ', ן: 'נ', ף: 'פ', ץ: 'צ', ς: 'σ' };

/** The one normaliser for queries and texts: two strings match if they fold alike. */
export function fold(text: string, options: FoldOptions = {}): string {
  let folded = text.replace(APOSTROPHES, "'").replace(INVISIBLE, '').normalize('NFKD');
  if (!options.keepAccents) folded = folded.replace(ACCENTS, '');
  if (!options.keepPoints) folded = folded.replace(POINTS, '');
  if (!options.keepCase) folded = folded.toLowerCase().replaceAll('ß', 'ss');
  if (!options.keepFinals) folded = folded.replace(FINALS, (letter) => PLAIN_FORMS[letter]);
  return folded.normalize('NFC');
}

/** A character with its marks, and what it folds to. */
export interface Cluster extends Span {
  folded: string;
}

const CLUSTER = /[^](?:\p{M}|\u200c|\u200d|[\u1160-\u11ff])*/gu;

/** Folds and keeps offsets, for finding a folded match again in the original string. */
export function foldClusters(text: string, options: FoldOptions = {}): Cluster[] {
  // Whether a capital sigma lowers to the final form depends on its neighbours, which a cluster lacks.
  const lowerSigmas = options.keepFinals && !options.keepCase;
  const source = lowerSigmas ? text.replace(/(?<=\p{L}\p{M}*)Σ(?!\p{M}*\p{L})/gu, 'ς') : text;
  return Array.from(source.matchAll(CLUSTER), ({ 0: cluster, index }) => ({
    from: index,
    to: index + cluster.length,
    folded: fold(cluster, options),
  }));
}
