import type { Numbers } from '../search/index-data.ts';
import { termProblems, type Corpus } from '../search/terms.ts';
import { fold } from '../text/fold.ts';
import type { Span } from '../text/types.ts';
import { wordTest, type StudySettings } from './settings.ts';
import {
  formVocabulary,
  JOINED,
  lemmaVocabulary,
  plainVocabulary,
  UNCOUNTED,
  type Vocabulary,
} from './vocabulary.ts';

export interface Entry {
  /** The folded form, or the lemma. */
  key: string;
  /** In lower case and its commonest spelling. */
  word: string;
  count: number;
  /** False if a filter or the user took it off the list. */
  isShown: boolean;
}

function countIds(ids: ArrayLike<number>, scope: readonly Span[], size: number): Uint32Array {
  const counts = new Uint32Array(size);
  for (const { from, to } of scope) {
    for (let token = from; token < to; token++) {
      const id = ids[token];
      if (id >= 0) counts[id]++;
    }
  }
  return counts;
}

/** The words of a range, counted under a study's settings and edits. */
export class Tally {
  readonly entries: Entry[];
  /** The tokens of the range. */
  readonly scope: Span[];
  /** All counted words, those that the filters hide too. */
  total = 0;
  private readonly column: Numbers;
  private editedColumn?: Int32Array;
  private readonly entryOfId: Int32Array;

  constructor(
    readonly corpus: Corpus,
    readonly settings: StudySettings = {},
  ) {
    const { index } = corpus;
    const column = settings.byLemma ? index.lemmas : index.spellings;
    if (!column) throw termProblems.noLemmas();
    this.scope = index.unitsOfRanges(settings.ranges).map((span) => index.tokensOfUnits(span));
    this.column = column.ids;
    const { byLemma, keepsAccents, removedTokens = [] } = settings;
    if (this.skipsMarks) for (const { from, to } of index.data.marks) this.ids.fill(UNCOUNTED, from, to);
    const isPlain = !keepsAccents && !index.data.joined.length;
    let vocabulary = byLemma ? lemmaVocabulary(column.strings, corpus) : plainVocabulary(index);
    if (!byLemma && !isPlain) vocabulary = formVocabulary(index, this.ids, keepsAccents);
    for (const token of removedTokens) this.ids[token] = UNCOUNTED;

    this.entries = vocabulary.keys.map((key) => ({ key, word: key, count: 0, isShown: false }));
    this.entryOfId = new Int32Array(vocabulary.keyOf);
    this.count(vocabulary);
    this.merge();
    const passes = wordTest(settings);
    const removed = new Set(['', ...(settings.removedWords ?? [])]);
    for (const entry of this.entries) {
      entry.isShown =
        entry.count > 0 &&
        !removed.has(entry.key) &&
        passes(settings.byLemma ? fold(entry.word) : settings.keepsAccents ? fold(entry.key) : entry.key);
    }
  }

  /** The number of the entry that a token counts for, or -1. */
  entryAt(token: number): number {
    const id = this.ids[token];
    return id >= 0 ? this.entryOfId[id] : -1;
  }

  /** The last token of the word that starts at a token. */
  endOfWord(token: number): number {
    let last = token;
    while (this.ids[last + 1] === JOINED) last++;
    return last;
  }

  find(key: string): number {
    return this.entries.findIndex((entry) => entry.key === key);
  }

  tokensOf(key: string): number[] {
    const entry = this.find(key);
    const tokens: number[] = [];
    if (entry < 0) return tokens;
    for (const { from, to } of this.scope) {
      for (let token = from; token < to; token++) if (this.entryAt(token) === entry) tokens.push(token);
    }
    return tokens;
  }

  /** The word list, commonest first. */
  shown(): Entry[] {
    // Most words share their count with many others, so only the counts are sorted.
    const byCount = new Map<number, Entry[]>();
    for (const entry of this.entries) {
      if (entry.isShown && !byCount.get(entry.count)?.push(entry)) byCount.set(entry.count, [entry]);
    }
    return [...byCount].sort(([a], [b]) => b - a).flatMap(([, entries]) => entries);
  }

  /** What each token counts as. A plain word list does without this copy of the column. */
  private get ids(): Int32Array {
    if (!this.editedColumn) {
      this.editedColumn = new Int32Array(this.column.length).fill(UNCOUNTED);
      for (const { from, to } of this.scope) this.editedColumn.set(this.column.subarray(from, to), from);
    }
    return this.editedColumn;
  }

  /** Editions of the Bible put doubtful words in double brackets. Those count, unless marks are asked for. */
  private get skipsMarks(): boolean {
    return this.settings.sections === 'marks' || !this.corpus.isBible;
  }

  private count({ labels, labelOf }: Vocabulary): void {
    const { entries, entryOfId } = this;
    const counts = countIds(this.editedColumn ?? this.column, this.scope, labelOf.length);
    const byLabel = new Uint32Array(labels.length);
    const best = new Uint32Array(entries.length);
    for (let id = 0; id < counts.length; id++) {
      const entry = entryOfId[id];
      const together = (byLabel[labelOf[id]] += counts[id]);
      entries[entry].count += counts[id];
      this.total += counts[id];
      if (together <= best[entry]) continue;
      best[entry] = together;
      entries[entry].word = labels[labelOf[id]];
    }
  }

  private merge(): void {
    for (const group of this.settings.merged ?? []) {
      const [head, ...others] = [...new Set(group)]
        .map((key) => this.find(key))
        .filter((entry) => entry >= 0);
      for (const other of others) {
        this.entries[head].count += this.entries[other].count;
        this.entries[head].word += ` + ${this.entries[other].word}`;
        this.entries[other].count = 0;
        this.entryOfId.forEach((entry, id) => entry === other && (this.entryOfId[id] = head));
      }
    }
  }
}
