/** An entry of Strong's dictionaries. */
export interface LexiconEntry {
  lemma: string;
  transliteration?: string;
  pronunciation?: string;
  derivation?: string;
  definition?: string;
  /** How the KJV renders the word. */
  renderings?: string;
}

/** By Strong's number: `H7225`, `G3056`. */
export type Lexicon = Partial<Record<string, LexiconEntry>>;

/** One book's cross references in KJV numbering: from `1.1` to OSIS verses parted by spaces. */
export type CrossReferences = Partial<Record<string, string>>;
