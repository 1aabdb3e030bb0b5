export const schema = { citations: '++, source, *chapters' };

/** One mention of a passage. It can be rebuilt from its source, so a backup need not hold it. */
export interface CitationRow {
  source: string;
  kind: string;
  /** OSIS, in KJV numbering. */
  range: string;
  /** `John.3` for each chapter that the range touches; a book's id alone where it spans books. */
  chapters: string[];
  label: string;
  excerpt: string;
  address: string;
  language?: string;
}
