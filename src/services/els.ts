import { judgeCount, type ChanceVerdict } from '#core/els/chance.ts';
import type { ClearRanges } from '#core/els/clear-range.ts';
import { countLetters, expectedCount, placements, skipBins } from '#core/els/expected.ts';
import { makeQuery, spellWord, type Direction, type ElsQuery, type SkipRange } from '#core/els/query.ts';
import { mergeFindings, totalOf, type Findings } from '#core/els/search.ts';
import type { JobControl } from '#core/job.ts';
import { MAX_ROWS } from '#core/results/list.ts';
import type { Span } from '#core/text/types.ts';
import { transfer, type Remote } from '#workers/bridge.ts';
import type { ElsApi } from '#workers/els.worker.ts';
import type { Letters } from './letters.ts';
import { WorkerPool, type PooledWorker } from './pool.ts';

export { checkSkips, readSkip, spellWord } from '#core/els/query.ts';
export { positionsOfHit, spanOfHit, unpackHit } from '#core/els/hits.ts';

const pool = new WorkerPool<ElsApi>(
  () => new Worker(new URL('../../workers/els.worker.ts', import.meta.url), { type: 'module' }),
);

/** The letters searched. Positions in queries and hits count from the start of the span. */
export interface ElsScope {
  letters: Letters;
  span: Span;
}

export interface ElsRequest extends ElsScope, Partial<SkipRange> {
  word: string;
  direction?: Direction;
  /** How many hits to list. The total is exact whatever this is. */
  limit?: number;
  workers?: number;
}

export interface ElsResult extends ElsScope {
  /** As it was typed. */
  word: string;
  query: ElsQuery;
  total: number;
  expected: number;
  bins: (SkipRange & { found: number; expected: number })[];
  keys: Float64Array;
}

async function prepared(worker: PooledWorker<ElsApi>, { letters, span }: ElsScope): Promise<Remote<ElsApi>> {
  await worker.hold('text', `${letters.key} ${span.from} ${span.to}`, () => {
    const codes = letters.stream.data.codes.slice(span.from, span.to);
    return worker.api.setText(transfer(codes, [codes.buffer]), letters.stream.data.alphabet.length);
  });
  return worker.api;
}

/** Placements that one worker gets through in about a tenth of a second, and in about the time of a message. */
const PLACEMENTS_PER_SHARE = 2e11;
const LEAST_WORTH_SHARING = 5e8;
const MOST_ROUNDS = 50;

/** Enough shares to keep the workers busy and the progress bar moving. Each share builds its own planes. */
function shareCount(work: number, workers: number): number {
  if (work < LEAST_WORTH_SHARING) return 1;
  return workers * Math.min(MOST_ROUNDS, Math.ceil(work / workers / PLACEMENTS_PER_SHARE));
}

export async function searchEls(request: ElsRequest, control: JobControl = {}): Promise<ElsResult> {
  const { letters, span, limit = MAX_ROWS } = request;
  const workers = Math.min(request.workers ?? pool.size, pool.size);
  const length = span.to - span.from;
  const query = makeQuery(length, spellWord(letters.stream, request.word), request, request.direction);
  const bins = skipBins(query);
  const shares = shareCount(placements(length, query), workers);

  let findings: Findings = { counts: bins.map(() => 0), keys: new Float64Array(0) };
  let letterCounts: Uint32Array = new Uint32Array(0);
  const searchShare = async (worker: PooledWorker<ElsApi>, index: number): Promise<void> => {
    const part = await (await prepared(worker, request)).find(query, limit, { index, of: shares });
    findings = mergeFindings(findings, part, limit);
    letterCounts = part.letterCounts;
  };
  await pool.forEach(shares, searchShare, control, workers);

  const expectedAt = (skips: SkipRange): number =>
    expectedCount(letterCounts, length, { ...query, ...skips });
  return {
    letters,
    span,
    word: request.word,
    query,
    total: totalOf(findings),
    expected: expectedAt(query),
    bins: bins.map((bin, index) => ({ ...bin, found: findings.counts[index], expected: expectedAt(bin) })),
    keys: findings.keys,
  };
}

export function findClearRanges(
  result: ElsScope & { query: ElsQuery },
  signal?: AbortSignal,
): Promise<ClearRanges> {
  return pool.run(async (worker) => (await prepared(worker, result)).clearRanges(result.query), signal);
}

/** The hits that come first in the text, picked from all of them. */
export function findEarliest(result: ElsResult, signal?: AbortSignal): Promise<Float64Array> {
  const { query, total } = result;
  return pool.run(
    async (worker) => (await prepared(worker, result)).findEarliest(query, MAX_ROWS, total),
    signal,
  );
}

export const SHUFFLES = 99;

/** Repeats a search on shuffles of its letters. The answer depends on the seed, and not on the workers. */
export async function compareWithChance(
  result: ElsResult,
  seed: number,
  control: JobControl,
): Promise<ChanceVerdict> {
  const counts = await pool.map(
    SHUFFLES,
    async (worker, trial) => (await prepared(worker, result)).countInShuffle(result.query, seed, trial),
    control,
  );
  return judgeCount(result.total, counts);
}

const letterCountsOf = new WeakMap<Letters, Uint32Array>();

/** How often chance would put a word in a whole text, either way, at this skip or a smaller one. */
export function expectedUpToSkip(letters: Letters, word: string[], maxSkip: number): number {
  const { stream } = letters;
  const counts = letterCountsOf.get(letters) ?? countLetters(stream.data.codes, stream.data.alphabet.length);
  letterCountsOf.set(letters, counts);
  const query = makeQuery(
    stream.length,
    word.map((letter) => stream.codeOf(letter)),
    { minSkip: Math.min(2, maxSkip), maxSkip },
  );
  return expectedCount(counts, stream.length, query);
}
