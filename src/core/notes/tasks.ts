import { addDays, isDay } from './days.ts';
import type { Item, Task, TaskState } from './types.ts';

export const TASK_STATES: TaskState[] = ['open', 'started', 'waiting', 'done', 'dropped'];

export interface ShownTask extends Task {
  /** It has subtasks, which give it its dates, completion and cost. */
  isSummary?: boolean;
  /** For a check box in the text: the offset of the sign between its brackets. */
  at?: number;
}

export const blankTask = (id: string, level = 0): Task => ({
  ...{ id, level, title: '', state: 'open', start: '', due: '' },
  ...{ priority: 0, people: '', completion: 0, cost: 0 },
});

export const isClosed = ({ state }: Task): boolean => state === 'done' || state === 'dropped';
export const isOverdue = (task: Task, today: string): boolean =>
  !isClosed(task) && task.due !== '' && task.due < today;
export const peopleOf = ({ people }: Task): string[] =>
  people
    .split(/[,;]/)
    .map((name) => name.trim())
    .filter(Boolean);

/** The index after a task's last subtask. */
export function endOfFamily(tasks: readonly Task[], index: number): number {
  let end = index + 1;
  while (end < tasks.length && tasks[end].level > tasks[index].level) end++;
  return end;
}

/** Gives each summary the span, cost and mean completion of the tasks at the ends of its branches. Dropped ones do not count. */
export function rollUp(tasks: readonly Task[]): ShownTask[] {
  const isLeaf = (index: number): boolean => (tasks.at(index + 1)?.level ?? -1) <= tasks[index].level;
  const own = tasks.map((task) => (task.state === 'done' ? { ...task, completion: 100 } : task));
  return own.map((task, index) => {
    if (isLeaf(index)) return task;
    const leaves = own
      .slice(index + 1, endOfFamily(tasks, index))
      .filter(({ state }, step) => isLeaf(index + 1 + step) && state !== 'dropped');
    const days = leaves
      .flatMap(({ start, due }) => [start, due])
      .filter(Boolean)
      .sort();
    const sum = (field: 'cost' | 'completion'): number =>
      leaves.reduce((total, leaf) => total + leaf[field], 0);
    const isBegun = sum('completion') > 0 || leaves.some(({ state }) => state === 'started');
    const state = !leaves.length ? 'dropped' : leaves.every(isClosed) ? 'done' : isBegun ? 'started' : 'open';
    const completion = Math.round(sum('completion') / Math.max(1, leaves.length));
    const cost = Number(sum('cost').toFixed(6));
    return {
      ...task,
      isSummary: true,
      state,
      start: days.at(0) ?? '',
      due: days.at(-1) ?? '',
      cost,
      completion,
    };
  });
}

export const shiftTasks = (tasks: readonly Task[], days: number): Task[] =>
  tasks.map((task) => ({ ...task, start: addDays(task.start, days), due: addDays(task.due, days) }));

const FENCE_OR_BOX = /^ {0,3}(?:```|~~~)|^([ \t>]*(?:[-*+]|\d+[.)]) \[)([ xX])\] +(.*)/gm;
export const DUE = /\bdue:(\d{4}-\d\d-\d\d)\b/;
const PERSON = /(?<!\S)@([\p{L}\p{M}\d_-]+)/gu;

/** The check boxes of a text: `- [ ] Print the sheets due:2026-12-24 @organist`. */
export function tasksInText(body: string): ShownTask[] {
  if (!/\[[ xX]\] /.test(body)) return [];
  const tasks: ShownTask[] = [];
  let isInCode = false;
  for (const match of body.matchAll(FENCE_OR_BOX)) {
    if (!match[1]) isInCode = !isInCode;
    if (!match[1] || isInCode) continue;
    const [, opening, sign, words] = match;
    const named = DUE.exec(words)?.[1] ?? '';
    const due = isDay(named) ? named : '';
    tasks.push({
      ...blankTask(`text-${tasks.length}`),
      ...(sign !== ' ' && { state: 'done', completion: 100 }),
      title: (due ? words.replace(DUE, '') : words).replace(PERSON, '').replace(/\s+/g, ' ').trim(),
      people: Array.from(words.matchAll(PERSON), ([, name]) => name.replaceAll('_', ' ')).join(', '),
      due,
      at: match.index + opening.length,
    });
  }
  return tasks;
}

const known = new WeakMap<Item, ShownTask[]>();

export function tasksOf(note: Item): ShownTask[] {
  const tasks = known.get(note) ?? [...tasksInText(note.body), ...rollUp(note.tasks ?? [])];
  known.set(note, tasks);
  return tasks;
}

/** Swaps a task and its subtasks with the sibling before or after it. */
export function moveTask(tasks: Task[], index: number, step: 1 | -1): Task[] {
  const { level } = tasks[index];
  const first = step > 0 ? index : tasks.findLastIndex((task, at) => at < index && task.level <= level);
  const second = first < 0 ? tasks.length : endOfFamily(tasks, first);
  if (tasks.at(second)?.level !== level || tasks[first].level !== level) return tasks;
  const end = endOfFamily(tasks, second);
  return [
    ...tasks.slice(0, first),
    ...tasks.slice(second, end),
    ...tasks.slice(first, second),
    ...tasks.slice(end),
  ];
}
