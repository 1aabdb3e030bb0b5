import type { LetterText } from '#core/analysis/letter-text.ts';
import { readWholeNumber } from '#core/analysis/problems.ts';
import type { Course } from '#core/analysis/reading.ts';
import type { UnitCounting } from '#core/gematria/find-value.ts';
import {
  REVERSED,
  scriptOfLanguage,
  usualSystem,
  type NumberSystem,
  type Script,
} from '#core/gematria/systems.ts';
import type { Totals } from '#core/gematria/value.ts';
import type { JobControl } from '#core/job.ts';
import type { Frame } from '#core/matrix/grid.ts';
import type { ToolInput } from '#core/results/report.ts';
import type { Remote } from '#workers/bridge.ts';
import type { StudyApi } from '#workers/study.worker.ts';
import { loadLetters, loadLetterText, spanOfRange, type Letters } from '../letters.ts';
import { library } from '../library.svelte.ts';
import { numberSystems } from '../number-systems.svelte.ts';
import { WorkerPool, type PooledWorker } from '../pool.ts';

const studyPool = new WorkerPool<StudyApi>(
  () => new Worker(new URL('../../../workers/study.worker.ts', import.meta.url), { type: 'module' }),
);

/** The letters that a tool reads. */
export interface Scope {
  /** The stream that the course's positions count in: with spaces, if it reads down a matrix that has them. */
  letters: Letters;
  letterText: LetterText;
  course: Course;
}

async function prepared(
  worker: PooledWorker<StudyApi>,
  { letters: { text }, letterText }: Omit<Scope, 'course'>,
): Promise<Remote<StudyApi>> {
  await worker.hold('text', `${text.id}/${text.revision}`, () => worker.api.setText(letterText));
  return worker.api;
}

export function inScope<Result>(
  scope: Omit<Scope, 'course'>,
  call: (api: Remote<StudyApi>) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  return studyPool.run(async (worker) => call(await prepared(worker, scope)), signal);
}

/** The answers of `count` calls, made across the workers, in order. */
export function acrossScope<Result>(
  scope: Scope,
  count: number,
  call: (api: Remote<StudyApi>, index: number) => Promise<Result>,
  control: JobControl,
): Promise<Result[]> {
  return studyPool.map(count, async (worker, index) => call(await prepared(worker, scope), index), control);
}

/** From the fields `text`, `range`, `columns` and `spaces`. */
export async function readScope(input: ToolInput, control: JobControl): Promise<Scope> {
  const text = input.read('text', (id) => library.text(id));
  const letterText = await loadLetterText({ text }, control);
  const plain = await loadLetters(text, {}, control);
  const span = input.read('range', (range) => spanOfRange(plain, range));
  if (!input.has('columns')) return { letters: plain, letterText, course: { span } };
  const width = input.read('columns', (typed) => readWholeNumber(typed, 2, Math.max(2, plain.stream.length)));
  const keepSpaces = input.has('spaces');
  const letters = await loadLetters(text, { keepSpaces }, control);
  return { letters, letterText, course: { span, columns: { width, keepSpaces } } };
}

/** The system that a field names, turned over if the field `<name>Reversed` is set. */
export function readSystem(input: ToolInput, name: string, script: Script): NumberSystem {
  const suffix = input.has(`${name}Reversed`) ? REVERSED : '';
  return input.read(name, (id) => numberSystems.get((id || usualSystem(script).id) + suffix));
}

export async function readCounting(
  input: ToolInput,
  { letters }: Pick<Scope, 'letters'>,
): Promise<UnitCounting> {
  if (input.has('system')) await numberSystems.load();
  return {
    system: readSystem(input, 'system', scriptOfLanguage(letters.text.language)),
    doubleDagesh: input.has('dagesh'),
    joinMaqqef: input.has('maqqef'),
  };
}

export async function totalsInMatrix(
  letters: Letters,
  frames: Frame[],
  width: number,
  system: NumberSystem,
  signal?: AbortSignal,
): Promise<Totals> {
  const scope = { letters, letterText: await loadLetterText(letters, { signal }) };
  return inScope(
    scope,
    (api) => api.totalsOfFrames(frames, width, Boolean(letters.stream.data.options.keepSpaces), system),
    signal,
  );
}
