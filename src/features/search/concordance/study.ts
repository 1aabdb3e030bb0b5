import type { StudySettings } from '#core/concordance/settings.ts';
import type { JobControl } from '#core/job.ts';
import { makeAddress, type Route } from '#services/addresses.ts';
import {
  Concordance,
  fold,
  looseMaterial,
  materialOf,
  SECTION_KINDS,
  splitWords,
} from '#services/concordance/concordance.ts';
import { readPasted } from '#services/concordance/pasted.ts';
import { library } from '#services/library.svelte.ts';
import type { Example } from '#ui/example.ts';
import type { Change } from '../params.ts';
import { concordanceMessages as m } from './messages.ts';

/** What each view of a concordance is given. */
export interface ViewProps {
  concordance: Concordance;
  route: Route;
  change: Change;
}

/** Edits stand in the address in the order that they were made: `merge:a|b`, `word:a`, `token:17`. */
export type EditKind = 'merge' | 'word' | 'token';

export const editsOf = (params: URLSearchParams, kind: EditKind): string[] =>
  params.getAll('edit').flatMap((edit) => (edit.startsWith(`${kind}:`) ? edit.slice(kind.length + 1) : []));

export const withEdit = ({ params }: Route, kind: EditKind, value: string | number): string[] => [
  ...params.getAll('edit'),
  `${kind}:${value}`,
];

export interface StudyPlan {
  text: string;
  pasted: string;
  range: string;
  settings: StudySettings;
}

export function readPlan(params: URLSearchParams): StudyPlan {
  const read = (name: string): string => params.get(name) ?? '';
  const settings = {
    byLemma: read('by') === 'lemma',
    keepsAccents: params.has('accents'),
    sections: SECTION_KINDS.find((kind) => kind === read('sections')),
    begins: splitWords(read('begins')),
    ends: splitWords(read('ends')),
    needsBoth: params.has('both'),
    contains: read('contains'),
    skipsNumbers: params.has('nonumbers'),
    stopWords: splitWords(read('skip')),
    merged: editsOf(params, 'merge').map((group) => group.split('|')),
    removedWords: editsOf(params, 'word'),
    removedTokens: editsOf(params, 'token').map(Number),
  };
  return { text: read('text'), pasted: read('pasted'), range: read('range'), settings };
}

export async function makeConcordance(
  { text, pasted, range, settings }: StudyPlan,
  control: JobControl,
): Promise<Concordance> {
  const kept = pasted ? await readPasted(pasted) : undefined;
  const material = kept
    ? looseMaterial(kept.name, kept.value, kept.language)
    : materialOf(library.text(text));
  const title = range && !kept ? `${range} (${material.title})` : material.title;
  return Concordance.make({ ...material, title }, range, settings, control);
}

/** The keys of typed words, or a sentence that names those that the list lacks. */
export function findKeys(
  { overview: { keys, words } }: Concordance,
  typed: string,
): { keys: string[]; error?: string } {
  const wanted = splitWords(typed);
  const found = wanted.map((word) => {
    const form = fold(word);
    return (
      keys[words.indexOf(word.toLowerCase())] ??
      keys.find((key) => key === form || key === word.toUpperCase()) ??
      keys[words.findIndex((other) => fold(other) === form)]
    );
  });
  const missing = wanted.filter((_, at) => !found[at]);
  return missing.length ? { keys: [], error: m.notListed(missing) } : { keys: found };
}

export const examples = (): Example[] => [
  {
    sample: m.john,
    description: m.johnExample,
    address: makeAddress('concordance', { text: 'kjv', range: 'John', word: 'light' }),
  },
  {
    sample: m.lemmas,
    language: 'he',
    description: m.lemmasExample,
    address: makeAddress('concordance', { text: 'wlc', range: 'Gen', by: 'lemma' }),
  },
  {
    sample: m.virtues,
    description: m.virtuesExample,
    address: makeAddress('concordance', {
      text: 'web',
      range: 'nt',
      tab: 'sections',
      pick: ['faith', 'hope', 'love'],
    }),
  },
  {
    sample: m.romans,
    description: m.romansExample,
    address: makeAddress('concordance', { text: 'kjv', range: 'Rom', tab: 'keys' }),
  },
];
