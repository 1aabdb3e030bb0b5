import { shuffledLetters } from '#core/els/chance.ts';
import { findClearRanges, type ClearRanges } from '#core/els/clear-range.ts';
import { PlaneSearch, type Share } from '#core/els/planes.ts';
import type { ElsQuery } from '#core/els/query.ts';
import { findEarliestHits, findHits, type Findings } from '#core/els/search.ts';
import { expose, transfer } from './bridge.ts';
import { loadKernel } from './load-kernel.ts';

let text: { codes: Uint16Array; alphabetSize: number };
let search: PlaneSearch | undefined;
let shuffleSearch: PlaneSearch | undefined;
const loaded = (): PlaneSearch => search as PlaneSearch;

/** `setText` comes before any other call. */
const api = {
  async setText(codes: Uint16Array, alphabetSize: number): Promise<void> {
    text = { codes, alphabetSize };
    search ??= new PlaneSearch(await loadKernel());
    search.setText(codes, alphabetSize);
  },

  find(query: ElsQuery, limit: number, share: Share): Findings & { letterCounts: Uint32Array } {
    const findings = findHits(loaded(), query, limit, share);
    return transfer({ ...findings, letterCounts: loaded().letterCounts }, [findings.keys.buffer]);
  },

  findEarliest: (query: ElsQuery, limit: number, total: number): Float64Array =>
    findEarliestHits(loaded(), query, limit, total),

  clearRanges: (query: ElsQuery): ClearRanges => findClearRanges(loaded(), query),

  async countInShuffle(query: ElsQuery, seed: number, trial: number): Promise<number> {
    shuffleSearch ??= new PlaneSearch(await loadKernel());
    shuffleSearch.setText(shuffledLetters(text.codes, seed, trial), text.alphabetSize);
    shuffleSearch.setWord(query.word);
    return shuffleSearch.count(query, query.direction);
  },
};

export type ElsApi = typeof api;
expose(api);
