/** The search language of notes: words, "phrases", fields, AND, OR, NOT or a minus, and brackets. */
import { fold } from '../text/fold.ts';
import { dayOf, isDay } from './days.ts';
import { noteProblems } from './problems.ts';
import { tasksOf } from './tasks.ts';
import type { Item } from './types.ts';

type Test = (note: Item) => boolean;

export interface NoteQuery {
  matches: Test;
  /** Folded, for showing where they were found. */
  words: string[];
}

const TOKEN =
  /[()]|-(?=\S)|(?:(title|tag|file|task|changed|created):)?(?:["“”]([^"“”]*)["“”]?|([^\s()"“”]+))/gi;
const MAX_DEPTH = 50;
const plain = (text: string): string => fold(text).replace(/\s{2,}|[\n\t]/g, ' ');
const folded = new WeakMap<Item, { title: string; all: string }>();

/** Each state of a note is folded once. */
export function searchable(note: Item): { title: string; all: string } {
  let known = folded.get(note);
  if (!known) {
    const extras = [
      ...note.tags,
      ...(note.tasks ?? []).map(({ title }) => title),
      note.entry === 'link' ? note.value : '',
    ];
    // Emphasis within a phrase must not hide it.
    const text = [note.title, note.body.replace(/\*+|==|\+\+|~~/g, ''), ...extras].join(' ¶ ');
    folded.set(note, (known = { title: plain(note.title), all: plain(text) }));
  }
  return known;
}

/** `2026`, `2026-03..2026-05`, `..2025-12-31`. */
function dateTest(field: 'changedAt' | 'createdAt', range: string): Test {
  const [from, to = from] = range.split('..');
  for (const end of [from, to])
    if (end && !isDay(end + '-01-01'.slice(end.length - 4))) throw noteProblems.badDate(end);
  return (note) => {
    const day = dayOf(note[field]);
    return day >= from && day.slice(0, to.length) <= to;
  };
}

function fieldTest(field: string, value: string, filesOf: (note: Item) => Item[]): Test {
  if (field === 'changed' || field === 'created') return dateTest(`${field}At`, value);
  const wanted = value === '*' && field ? '' : plain(value);
  if (field === 'title') return (note) => searchable(note).title.includes(wanted);
  if (field === 'tag') return ({ tags }) => tags.some((tag) => !wanted || plain(tag) === wanted);
  if (field === 'file') return (note) => filesOf(note).some(({ title }) => plain(title).includes(wanted));
  if (field === 'task')
    return (note) => tasksOf(note).some(({ title, people }) => plain(`${title} ${people}`).includes(wanted));
  return (note) => searchable(note).all.includes(wanted);
}

/** What is still being typed is forgiven: an open bracket or quotation, or a last word that is an operator. */
export function parseNoteQuery(query: string, filesOf: (note: Item) => Item[]): NoteQuery {
  const tokens = [...query.matchAll(TOKEN)] as unknown as [
    whole: string,
    field?: string,
    phrase?: string,
    word?: string,
  ][];
  const words: string[] = [];
  let at = 0;
  const next = (): string | undefined => tokens.at(at)?.[0];
  const take = (...signs: string[]): boolean => signs.includes(next() ?? '') && ++at > 0;

  function single(depth: number, isNegated: boolean): Test {
    if (depth > MAX_DEPTH || next() === ')' || next() === 'OR') throw noteProblems.badQuery(next() ?? query);
    if (take('NOT', '-')) {
      const inner = next() === undefined ? () => false : single(depth + 1, !isNegated);
      return (note) => !inner(note);
    }
    if (take('(')) {
      const inner = either(depth + 1, isNegated);
      take(')');
      return inner;
    }
    const [, field = '', phrase, word = ''] = tokens[at++];
    if (!field && !isNegated) words.push(plain(phrase ?? word));
    return fieldTest(field.toLowerCase(), phrase ?? word, filesOf);
  }

  function either(depth: number, isNegated: boolean): Test {
    const choices: Test[][] = [[]];
    while (next() !== undefined && next() !== ')') {
      if (take('OR')) choices.push([]);
      else if (!take('AND')) choices[choices.length - 1].push(single(depth, isNegated));
    }
    const filled = choices.filter(({ length }) => length);
    return (note) => !filled.length || filled.some((tests) => tests.every((test) => test(note)));
  }

  const matches = either(0, false);
  if (at < tokens.length) throw noteProblems.badQuery(')');
  return { matches, words: words.filter(Boolean) };
}
