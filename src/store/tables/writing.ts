import type { Work } from '#core/writing/bibliography.ts';
import type { MacroStep } from '#core/writing/macros.ts';

export const schema = { works: 'id', snippets: 'id', macros: 'id', keywordColours: 'id' };

export interface Kept {
  id: string;
  changedAt: number;
}

export type WorkRow = Kept & Work;

export interface Snippet extends Kept {
  name: string;
  template: string;
}

export interface Macro extends Kept {
  name: string;
  steps: MacroStep[];
}

export interface KeywordColour extends Kept {
  /** Parted by commas. */
  words: string;
  colour: string;
}
