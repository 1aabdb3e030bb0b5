import { lettersOf } from '../text/letters.ts';

export interface GlossedWord {
  word: string;
  gloss: string;
}

/** Words to look for in a run of letters. Entries with the same letters are one, and the first stands for them. */
export class WordList {
  readonly entries: (GlossedWord & { codes: number[] })[] = [];
  /** The entries that use letters which the text lacks. */
  readonly foreign: string[] = [];
  /** A tree of letters: from `node * size + code` to the next node. */
  private readonly children = new Map<number, number>();
  private readonly entryAt = new Map<number, number>();
  private readonly size: number;

  constructor(source: readonly GlossedWord[], alphabet: readonly string[]) {
    this.size = alphabet.length + 1;
    const codeOf = new Map(alphabet.map((letter, code) => [letter, code]));
    for (const entry of source) {
      const codes = lettersOf(entry.word).map((letter) => codeOf.get(letter) ?? -1);
      if (codes.includes(-1) || !codes.length) this.foreign.push(entry.word);
      else this.add(entry, codes);
    }
  }

  /** Calls `visit` for each word that starts at a position and goes on at a skip, in at most `room` letters. */
  wordsAt(
    text: Uint16Array,
    start: number,
    skip: number,
    room: number,
    visit: (entry: number, length: number) => void,
  ): void {
    let node: number | undefined = 0;
    for (let length = 1, at = start; length <= room && at >= 0 && at < text.length; length++, at += skip) {
      node = this.children.get(node * this.size + text[at]);
      if (node === undefined) return;
      const entry = this.entryAt.get(node);
      if (entry !== undefined) visit(entry, length);
    }
  }

  /** For each length, how many words of that length random letters spell at one place, on average. */
  chanceByLength(counts: Uint32Array, letterCount: number): number[] {
    const chances: number[] = [];
    for (const { codes } of this.entries) {
      while (chances.length <= codes.length) chances.push(0);
      chances[codes.length] += codes.reduce((chance, code) => (chance * counts[code]) / letterCount, 1);
    }
    return chances;
  }

  private add(entry: GlossedWord, codes: number[]): void {
    let node = 0;
    for (const code of codes) {
      const key = node * this.size + code;
      if (!this.children.has(key)) this.children.set(key, this.children.size + 1);
      node = this.children.get(key) as number;
    }
    if (!this.entryAt.has(node)) this.entryAt.set(node, this.entries.push({ ...entry, codes }) - 1);
  }
}
