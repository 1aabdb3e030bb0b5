/** Tasks as iCalendar (RFC 5545). */
import ICAL from 'ical.js';
import { addDays, isDay } from '#core/notes/days.ts';
import { peopleOf } from '#core/notes/tasks.ts';
import type { Item, Task, TaskState } from '#core/notes/types.ts';

const STATUS: Record<TaskState, string> = {
  open: 'NEEDS-ACTION',
  started: 'IN-PROCESS',
  waiting: 'NEEDS-ACTION',
  done: 'COMPLETED',
  dropped: 'CANCELLED',
};
const PRIORITY = [0, 1, 5, 9];

/** Many calendars ignore to-dos, so tasks with a date can be written as whole-day events instead. */
export function tasksAsCalendar(
  entries: readonly { task: Task; note: Pick<Item, 'id' | 'title'> }[],
  asEvents = false,
): string {
  const calendar = new ICAL.Component('vcalendar');
  calendar.addPropertyWithValue('version', '2.0');
  calendar.addPropertyWithValue('prodid', '-//Lectern//Tasks//EN');
  for (const { task, note } of entries) {
    const [start, due] = [task.start, task.due].map((day) => (isDay(day) ? day : ''));
    if (asEvents && !start && !due) continue;
    const part = new ICAL.Component(asEvents ? 'vevent' : 'vtodo');
    const add = (name: string, value: string | number): unknown =>
      value && part.addPropertyWithValue(name, value);
    const addDay = (name: string, day: string): unknown =>
      day && part.addPropertyWithValue(name, ICAL.Time.fromDateString(day));
    add('uid', `${note.id}-${task.id}@lectern`);
    part.addPropertyWithValue('dtstamp', ICAL.Time.fromJSDate(new Date(), true));
    add('summary', task.title);
    add('description', note.title);
    add('priority', PRIORITY[task.priority]);
    for (const name of peopleOf(task)) add('contact', name);
    // An end must come after its start.
    const isSpan = start !== '' && start < due;
    if (asEvents) {
      addDay('dtstart', isSpan ? start : due || start);
      addDay('dtend', addDays(due || start, 1));
    } else {
      if (isSpan || !due) addDay('dtstart', start);
      addDay('due', due);
      add('status', STATUS[task.state]);
      add('percent-complete', Math.round(task.completion));
    }
    calendar.addSubcomponent(part);
  }
  return `${calendar.toString()}\r\n`;
}
