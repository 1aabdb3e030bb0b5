import { languageTag } from '#core/messages.ts';
import { isClosed, peopleOf, tasksInText, tasksOf, type ShownTask } from '#core/notes/tasks.ts';
import type { Item } from '#core/notes/types.ts';
import { csvDialect, csvFile, csvLine } from '#formats/csv.ts';
import { taskCells, taskHeadings, taskWords } from '#formats/notes/task-files.ts';
import { assertWritable, updateBody, updateItem } from './notes.ts';

export * from '#core/notes/days.ts';
export * from '#core/notes/tasks.ts';
export * from '#formats/notes/task-files.ts';

export interface AgendaEntry {
  task: ShownTask;
  note: Item;
}

export interface AgendaFilter {
  from: string;
  to: string;
  person: string;
  showsClosed: boolean;
}

export const entriesOf = (notes: readonly Item[]): AgendaEntry[] =>
  notes.flatMap((note) => tasksOf(note).map((task) => ({ task, note })));

/** The soonest first, then the most urgent. A task counts if any of its days is in the range. */
export function agenda(
  entries: readonly AgendaEntry[],
  { from, to, person, showsClosed }: AgendaFilter,
): AgendaEntry[] {
  const order = ({ task }: AgendaEntry): string =>
    `${task.due || task.start || 'never'} ${task.priority || 9}`;
  return entries
    .filter(({ task }) => {
      const [first, last] = [task.start || task.due, task.due || task.start];
      const isInRange = (!from || last >= from) && (!to || (first !== '' && first <= to));
      return isInRange && (showsClosed || !isClosed(task)) && (!person || peopleOf(task).includes(person));
    })
    .sort((a, b) => order(a).localeCompare(order(b)));
}

export async function setDone({ task, note }: AgendaEntry, isDone: boolean): Promise<void> {
  assertWritable(note);
  if (task.at === undefined) {
    const state = isDone ? 'done' : 'open';
    await updateItem(note.id, ({ tasks = [] }) => ({
      tasks: tasks.map((one) => (one.id === task.id ? { ...one, state } : one)),
    }));
    return;
  }
  await updateBody(note.id, (body) => {
    const namesakes = tasksInText(body).filter(({ title }) => title === task.title);
    const at = (namesakes.find((one) => one.at === task.at) ?? namesakes.at(0))?.at;
    return at === undefined ? body : body.slice(0, at) + (isDone ? 'x' : ' ') + body.slice(at + 1);
  });
}

export function tasksAsCsv(entries: readonly AgendaEntry[]): Blob {
  const rows = [
    [...taskHeadings(), taskWords.note],
    ...entries.map(({ task, note }) => [...taskCells(task), note.title]),
  ];
  return csvFile(rows.map((cells) => csvLine(cells, csvDialect(languageTag()))));
}

export async function tasksAsIcs(entries: readonly AgendaEntry[], asEvents: boolean): Promise<Blob> {
  const { tasksAsCalendar } = await import('#formats/notes/calendar.ts');
  return new Blob([tasksAsCalendar(entries, asEvents)], { type: 'text/calendar' });
}
