import type { TextInfo } from '../text/types.ts';

export type ToolParams = Record<string, string | number | undefined>;

/** What a page of tools needs from the app around it. */
export interface ToolHost {
  address(): string;
  params(): URLSearchParams;
  addressOf(params: ToolParams): string;
  go(address: string): void;
  /** Changes the present address, adding no step for Back. */
  change(params: ToolParams): void;
  texts(): readonly TextInfo[];
  recentWords(): readonly string[];
  rememberWord(word: string): void;
}
