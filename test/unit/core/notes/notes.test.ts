import ICAL from 'ical.js';
import { expect, it } from 'vitest';
import { excerptOf } from '#core/notes/excerpt.ts';
import { surplusVersions } from '#core/notes/history.ts';
import { parseNoteQuery } from '#core/notes/query.ts';
import { blankTask, moveTask, rollUp, shiftTasks, tasksInText } from '#core/notes/tasks.ts';
import { tasksAsCalendar } from '#formats/notes/calendar.ts';

const NOTES = [
  {
    title: 'Advent',
    body: 'Grace **and** peace\nשָׁלוֹם',
    tags: ['Sermon'],
    changedAt: Date.parse('2026-03-15T12:00'),
  },
  {
    title: 'Lent',
    body: '- [ ] Print sheets @organist\ngrâce',
    tags: [],
    changedAt: Date.parse('2025-03-15T12:00'),
  },
];
const found = (query) => {
  const { matches } = parseNoteQuery(query, ({ title }) => (title === 'Lent' ? [{ title: 'Map.png' }] : []));
  return NOTES.filter(matches)
    .map(({ title }) => title)
    .join();
};

it.each([
  ['grace', 'Advent,Lent'],
  ['שלום', 'Advent'],
  ['"grace and peace"', 'Advent'],
  ['grace -peace', 'Lent'],
  ['NOT (tag:sermon OR file:map)', ''],
  ['title:lent OR peace AND tag:*', 'Advent,Lent'],
  ['tag:serm', ''],
  ['task:organist file:*', 'Lent'],
  ['changed:2026', 'Advent'],
  ['changed:2025-03..2026-03-14', 'Lent'],
  ['(peace OR', 'Advent'],
])('finds %s', (query, titles) => expect(found(query)).toBe(titles));

it('says what is wrong with a search', () => {
  expect(() => found('changed:2026-13')).toThrow('not a date');
  expect(() => found('a ) b')).toThrow('brackets');
});

it('shows a hit in its context, with its points', () => {
  const { text, hits } = excerptOf(`first\n${'word '.repeat(30)}שָׁלוֹם end`, ['שלומ']);
  expect([text[0], text.slice(hits[0].from, hits[0].to)]).toEqual(['…', 'שָׁלוֹם']);
});

const task = (id, level, fields = {}) => ({ ...blankTask(id, level), title: id, ...fields });
const GRID = [
  task('service', 0),
  task('music', 1),
  task('choose', 2, { state: 'done', start: '2026-02-20', due: '2026-02-27', cost: 0.1 }),
  task('rehearse', 2, { completion: 50, due: '2026-03-02', cost: 0.2 }),
  task('flowers', 1, { state: 'dropped', cost: 99, due: '2027-01-01' }),
];

it('rolls subtasks up, moves them whole, and shifts dates', () => {
  expect(rollUp(GRID)[0]).toMatchObject({
    start: '2026-02-20',
    due: '2026-03-02',
    cost: 0.3,
    completion: 75,
    state: 'started',
  });
  expect(moveTask(GRID, 4, -1).map(({ id }) => id)).toEqual([
    'service',
    'flowers',
    'music',
    'choose',
    'rehearse',
  ]);
  expect(moveTask(GRID, 2, -1)).toEqual(GRID);
  expect(shiftTasks(GRID, 2).map(({ due }) => due)).toEqual([
    '',
    '',
    '2026-03-01',
    '2026-03-04',
    '2027-01-03',
  ]);
});

it('reads check boxes outside code', () => {
  const body =
    '```\n- [ ] code\n```\n- [x] Ring a@b.org due:2026-12-24 @choir_master\n1. [ ] Never due:2026-02-30';
  expect(tasksInText(body)).toMatchObject([
    {
      title: 'Ring a@b.org',
      due: '2026-12-24',
      people: 'choir master',
      state: 'done',
      at: body.indexOf('x]'),
    },
    { title: 'Never due:2026-02-30', due: '' },
  ]);
});

it('keeps a title as text in a calendar', () => {
  const title = 'Bread, wine;\nEND:VTODO שלום';
  const entries = [{ task: { ...GRID[2], title }, note: { id: 'n', title: 'Note' } }];
  const read = (asEvents) =>
    new ICAL.Component(ICAL.parse(tasksAsCalendar(entries, asEvents))).getAllSubcomponents();
  expect(
    read(false).map((todo) =>
      ['summary', 'due', 'status'].map((name) => String(todo.getFirstPropertyValue(name))),
    ),
  ).toEqual([[title, '2026-02-27', 'COMPLETED']]);
  expect(String(read(true)[0].getFirstPropertyValue('dtend'))).toBe('2026-02-28');
});

it('thins old versions to one a day', () => {
  const versions = Array.from({ length: 96 }, (_, hour) => ({
    id: hour,
    revision: { at: hour * 3_600_000, clock: { a: hour } },
  }));
  const surplus = surplusVersions(versions);
  expect(versions.filter((one) => !surplus.includes(one)).map(({ id }) => id)).toEqual([
    23,
    ...Array.from({ length: 50 }, (_, step) => 46 + step),
  ]);
});
