import { readWholeNumber } from '#core/analysis/problems.ts';
import { unpackHit, type HitKey } from '#core/els/hits.ts';
import { makeQuery, spellWord, type ElsQuery } from '#core/els/query.ts';
import type { JobControl } from '#core/job.ts';
import { rangeToOsis } from '#core/references/osis.ts';
import type { Excerpt, RowSubject } from '#core/results/list.ts';
import type { ToolInput } from '#core/results/report.ts';
import type { Span } from '#core/text/types.ts';
import type { Remote } from '#workers/bridge.ts';
import type { LabApi } from '#workers/lab.worker.ts';
import type { MarkedWord } from '../addresses.ts';
import type { ElsScope } from '../els.ts';
import { loadLetters, rangeOfSpan, spanOfRange, type Letters } from '../letters.ts';
import { library } from '../library.svelte.ts';
import { WorkerPool, type PooledWorker } from '../pool.ts';
import type { NamedWords } from '../word-lists.ts';

export const labPool = new WorkerPool<LabApi>(
  () => new Worker(new URL('../../../workers/lab.worker.ts', import.meta.url), { type: 'module' }),
);

export type LabScope = ElsScope & { wordList?: NamedWords };

export const scopeKey = ({ letters, span }: ElsScope): string => `${letters.key} ${span.from} ${span.to}`;
export const codesIn = ({ letters, span }: ElsScope): Uint16Array =>
  letters.stream.data.codes.slice(span.from, span.to);

async function prepared(worker: PooledWorker<LabApi>, scope: LabScope): Promise<Remote<LabApi>> {
  const { letters, wordList } = scope;
  await worker.hold('text', scopeKey(scope), () =>
    worker.api.setText(codesIn(scope), letters.stream.data.alphabet),
  );
  if (wordList)
    await worker.hold('words', `${letters.key} ${wordList.key}`, () =>
      worker.api.setWordList(wordList.words),
    );
  return worker.api;
}

export function inLab<Result>(
  scope: LabScope,
  call: (api: Remote<LabApi>) => Promise<Result>,
  { signal }: JobControl,
): Promise<Result> {
  return labPool.run(async (worker) => call(await prepared(worker, scope)), signal);
}

/** The answers of `count` calls, made across the workers, in order. */
export function acrossLab<Result>(
  scope: LabScope,
  count: number,
  call: (api: Remote<LabApi>, index: number) => Promise<Result>,
  control: JobControl,
): Promise<Result[]> {
  return labPool.map(count, async (worker, index) => call(await prepared(worker, scope), index), control);
}

/** From the fields `text`, `range` and `spaces`. */
export async function readLabScope(input: ToolInput, control: JobControl): Promise<ElsScope> {
  const text = input.read('text', (id) => library.text(id));
  const letters = await loadLetters(text, { keepSpaces: input.has('spaces') }, control);
  return { letters, span: input.read('range', (range) => spanOfRange(letters, range)) };
}

export const readNumber = (input: ToolInput, name: string, least: number, most: number): number =>
  input.read(name, (typed) => readWholeNumber(typed, least, most));

/** A word at all skips, from 1 if the field `plain` is set. */
export function queryOf(
  { letters, span }: ElsScope,
  word: string,
  input: ToolInput,
  maxSkip?: number,
): ElsQuery {
  return makeQuery(span.to - span.from, spellWord(letters.stream, word), {
    minSkip: input.has('plain') ? 1 : 2,
    maxSkip,
  });
}

export function markOf({ span }: ElsScope, word: string, query: ElsQuery, key: HitKey): MarkedWord {
  const { start, skip } = unpackHit(key, query.word.length);
  return { word, start: span.from + start, skip };
}

export const wordCell = ({ text }: Letters, word: string): Excerpt => ({
  text: word,
  language: text.language,
  direction: text.direction,
});

export function subjectOf(letters: Letters, span: Span, marked?: MarkedWord): RowSubject {
  const subject = { text: letters.text.id, ref: rangeToOsis(rangeOfSpan(letters, span)) };
  if (!marked) return subject;
  return {
    ...subject,
    word: marked.word,
    sequence: { start: marked.start, skip: marked.skip, options: letters.stream.data.options },
  };
}
