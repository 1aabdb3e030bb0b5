import { ChangeSet, Text } from '@codemirror/state';
import { defineMessages } from '../messages.ts';
import type { Stretch } from './edit.ts';
import { footnotesOf } from './footnotes.ts';
import { escapeLineStart, escapeMarkdown } from './markdown-text.ts';
import { matchesInProse } from './syntax.ts';

export const citationMessages = defineMessages('citationForms', {
  ibidem: 'Ibidem',
  heading: 'Bibliography',
  andOthers: (first: string) => `${first} et al.`,
  quoted: (title: string) => `“${title}”`,
});

export const WORK_FIELDS = ['key', 'authors', 'title', 'shortTitle', 'container', 'details', 'year'] as const;

/** `authors` is as in `Augustine; Calvin, John`. `container` is the journal or volume that holds an article. */
export type Work = Record<(typeof WORK_FIELDS)[number], string>;

export const CITATION = /\{([^{}\n]{1,80})\}/g;

/** Keys match whatever their case and spacing. */
export const keyForm = (key: string): string => key.normalize().trim().replace(/\s+/g, ' ').toLowerCase();

const namesOf = ({ authors }: Work): string[] =>
  authors
    .split(';')
    .map((name) => name.trim())
    .filter(Boolean);
const joined = (parts: string[]): string => parts.filter(Boolean).join(', ');
const plain = (text: string): string => escapeMarkdown(text.trim());
const italic = (text: string): string => text.trim() && `*${plain(text)}*`;
const titled = (work: Work, title: string): string =>
  work.container && title ? citationMessages.quoted(plain(title)) : italic(title);

export function surnamesOf(work: Work): string[] {
  return namesOf(work).map((name) => name.split(',')[0]);
}

const withAuthors = (work: Work, authors: string): string =>
  joined([
    plain(authors),
    titled(work, work.title),
    italic(work.container),
    plain(work.details),
    plain(work.year),
  ]) || plain(work.key);

export const fullForm = (work: Work): string =>
  withAuthors(work, joined(namesOf(work).map((name) => name.replace(/^([^,]+),\s*([^,]+)/, '$2 $1'))));

export function shortForm(work: Work): string {
  const surnames = surnamesOf(work);
  const authors = surnames.length > 3 ? citationMessages.andOthers(surnames[0]) : joined(surnames);
  return (
    joined([plain(authors), titled(work, work.shortTitle || work.title.split(/:\s/)[0])]) || plain(work.key)
  );
}

const listForm = (work: Work): string =>
  escapeLineStart(withAuthors(work, namesOf(work).join('; '))).replace(/\.?$/, '.');

/** The keys that more than one work has. */
export function repeatedKeys(works: readonly Work[]): string[] {
  const seen = new Set<string>();
  const repeated = new Map<string, string>();
  for (const { key } of works) {
    if (seen.has(keyForm(key))) repeated.set(keyForm(key), key);
    seen.add(keyForm(key));
  }
  return [...repeated.values()];
}

/** In reading order: one in a footnote counts where the footnote's mark is. One that no reader will see comes last. */
function citationsOf(doc: Text): (Stretch & { key: string })[] {
  const { marks, notes } = footnotesOf(doc);
  const readAt = (at: number): number => {
    const note = notes.find(({ from, to }) => from <= at && at < to);
    return note ? (marks.find(({ label }) => label === note.label)?.from ?? doc.length) : at;
  };
  return matchesInProse(doc, CITATION)
    .map(({ from, to, groups }) => ({ from, to, key: groups[0].trim(), order: readAt(from) }))
    .sort((a, b) => a.order - b.order);
}

export interface Compiled {
  markdown: string;
  cited: Work[];
  /** Citations with these keys are left as they were typed. */
  unknown: string[];
  repeated: string[];
}

export function compileCitations(markdown: string, works: readonly Work[], locale = 'en'): Compiled {
  const doc = Text.of(markdown.split('\n'));
  const byKey = new Map(works.map((work) => [keyForm(work.key), work]));
  const ambiguous = new Set(repeatedKeys(works).map(keyForm));
  const [cited, unknown, repeated] = [new Set<Work>(), new Set<string>(), new Set<string>()];
  let previous: Work | undefined;
  const changes = citationsOf(doc).flatMap(({ from, to, key }) => {
    const isAmbiguous = ambiguous.has(keyForm(key));
    const [work, last] = [isAmbiguous ? undefined : byKey.get(keyForm(key)), previous];
    previous = work;
    if (!work) {
      (isAmbiguous ? repeated : unknown).add(key);
      return [];
    }
    const form = cited.has(work) ? shortForm(work) : fullForm(work);
    cited.add(work);
    return { from, to, insert: work === last ? italic(citationMessages.ibidem) : form };
  });
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const sorted = [...cited].sort(
    (a, b) =>
      compare(a.authors || a.title, b.authors || b.title) ||
      compare(a.year, b.year) ||
      compare(a.title, b.title),
  );
  const body = ChangeSet.of(changes, doc.length).apply(doc).toString();
  const list = [body.trimEnd(), `# ${citationMessages.heading}`, ...sorted.map(listForm)].join('\n\n');
  return {
    markdown: sorted.length ? `${list}\n` : body,
    cited: sorted,
    unknown: [...unknown],
    repeated: [...repeated],
  };
}
