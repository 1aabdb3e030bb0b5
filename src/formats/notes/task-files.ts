import { defineMessages } from '#core/messages.ts';
import { daysFrom } from '#core/notes/days.ts';
import type { Task } from '#core/notes/types.ts';

export const taskWords = defineMessages('taskWords', {
  title: 'Task',
  state: 'State',
  start: 'Start',
  due: 'Due',
  days: 'Days',
  priority: 'Priority',
  people: 'People',
  completion: '% done',
  cost: 'Cost',
  note: 'Note',
  open: 'To do',
  started: 'Started',
  waiting: 'Waiting',
  done: 'Done',
  dropped: 'Dropped',
  high: 'High',
  medium: 'Medium',
  low: 'Low',
});

export const priorityNames = (): string[] => ['', taskWords.high, taskWords.medium, taskWords.low];

export const taskHeadings = (): string[] =>
  (['title', 'state', 'start', 'due', 'days', 'priority', 'people', 'completion', 'cost'] as const).map(
    (key) => taskWords[key],
  );

export const taskCells = ({
  title,
  state,
  start,
  due,
  priority,
  people,
  completion,
  cost,
}: Task): (string | number)[] => [
  ...[title, taskWords[state], start, due, daysFrom(start, due) ?? ''],
  ...[priorityNames()[priority] ?? '', people, completion, cost],
];
