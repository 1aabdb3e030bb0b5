import type { TextInfo, UnitDraft } from './types.ts';

export interface DictionaryInfo extends Pick<
  TextInfo,
  | 'id'
  | 'title'
  | 'abbreviation'
  | 'language'
  | 'direction'
  | 'credit'
  | 'licence'
  | 'revision'
  | 'origin'
  | 'group'
> {
  kind: 'dictionary';
  entryCount: number;
  /** Hebrew words, each with a short gloss. */
  isWordList?: boolean;
}

export interface DictionaryEntry {
  /** A headword, or a Strong's number such as `H7225`. */
  key: string;
  paragraphs: Pick<UnitDraft, 'text' | 'marks'>[];
}

/** A dictionary is stored as its list of keys and its entries in blocks, so that a look-up unpacks little. */
export const KEYS_PART = 'keys';
export const ENTRIES_PER_BLOCK = 200;
export const blockPart = (entry: number): string => `entries-${Math.floor(entry / ENTRIES_PER_BLOCK)}`;
