import type { Distribution } from '#core/concordance/distribution.ts';
import type { Contrast } from '#core/concordance/keyness.ts';
import type { Phrase } from '#core/concordance/phrases.ts';
import type { Contexts } from '#core/concordance/study.ts';
import { defineMessages } from '#core/messages.ts';
import {
  MAX_ROWS,
  type Excerpt,
  type ResultColumn,
  type ResultList,
  type RowSubject,
} from '#core/results/list.ts';
import { listLines } from '../search/line-list.ts';
import type { Concordance } from './concordance.ts';

export const concordanceListMessages = defineMessages('concordanceLists', {
  wordsOf: (title: string) => `Words of ${title}`,
  contextsOf: (word: string, title: string) => `${word} in ${title}`,
  collocatesOf: (word: string, title: string) => `Words near ${word} in ${title}`,
  keyWordsOf: (title: string) => `Key words of ${title}`,
  phrasesOf: (title: string) => `Repeated phrases of ${title}`,
  sectionsOf: (title: string) => `Words by section in ${title}`,
  word: 'Word',
  lemma: 'Lemma',
  count: 'Count',
  phrase: 'Phrase',
  section: 'Section',
  total: 'Total',
  here: 'Here',
  there: 'Elsewhere',
  expected: 'Expected',
  score: 'Log-likelihood',
});
const m = concordanceListMessages;

const excerpt = ({ language, material }: Concordance, text: string): Excerpt => ({
  text,
  language,
  direction: material.direction,
});
const figure = (key: string, label: string, fractionDigits = 0): ResultColumn => ({
  key,
  label,
  fractionDigits,
  numeric: true,
  descendingFirst: true,
});

function subjectOf({ material: { text }, settings }: Concordance, word: string): RowSubject {
  return text && !settings.byLemma && !word.includes(' + ') ? { text: text.id, word } : {};
}

/** Row `n` is entry `entries[n]` of the overview. A list that is cut keeps the first words in the order asked for. */
export function listWords(concordance: Concordance, byAlphabet: boolean): ResultList & { entries: number[] } {
  const {
    overview: { keys, words, counts },
    settings,
    language,
    material,
  } = concordance;
  const all = [...keys.keys()];
  const { compare } = new Intl.Collator(language, { numeric: true });
  if (byAlphabet && all.length > MAX_ROWS) all.sort((a, b) => compare(words[a], words[b]));
  const entries = all.slice(0, MAX_ROWS);
  return {
    title: m.wordsOf(material.title),
    language,
    entries,
    columns: [
      { key: 'word', label: m.word, width: 2, sortKey: (row) => words[entries[row]] },
      ...(settings.byLemma ? [{ key: 'lemma', label: m.lemma }] : []),
      { ...figure('count', m.count), sortKey: (row) => counts[entries[row]] },
    ],
    total: keys.length,
    length: entries.length,
    row(row) {
      const at = entries[row];
      const cells = [excerpt(concordance, words[at]), ...(settings.byLemma ? [keys[at]] : []), counts[at]];
      return { cells, subject: subjectOf(concordance, words[at]) };
    },
  };
}

export function listContexts(
  concordance: Concordance,
  key: string,
  { lines, tokens, total }: Contexts,
): ResultList {
  const {
    material: { title, text, direction },
    language,
  } = concordance;
  const sectionOf = concordance.hasNamedSections
    ? (line: number): string => concordance.sectionAt(tokens[line])
    : undefined;
  return listLines({
    title: m.contextsOf(concordance.wordOf(key), title),
    text,
    language,
    direction,
    lines,
    total,
    view: 'context',
    sectionOf,
  });
}

/** Collocates of `node`, or key words without one. */
export function listContrasts(concordance: Concordance, contrasts: Contrast[], node?: string): ResultList {
  const { title } = concordance.material;
  return {
    title: node ? m.collocatesOf(concordance.wordOf(node), title) : m.keyWordsOf(title),
    language: concordance.language,
    columns: [
      { key: 'word', label: m.word, width: 1.5 },
      figure('here', m.here),
      figure('expected', m.expected, 1),
      figure('there', m.there),
      figure('score', m.score, 1),
    ],
    total: contrasts.length,
    length: Math.min(MAX_ROWS, contrasts.length),
    row(row) {
      const { word, here, expected, there, score } = contrasts[row];
      return {
        cells: [excerpt(concordance, word), here, expected, there, score],
        subject: subjectOf(concordance, word),
      };
    },
  };
}

export function listPhrases(
  concordance: Concordance,
  { phrases, total }: { phrases: Phrase[]; total: number },
): ResultList {
  return {
    title: m.phrasesOf(concordance.material.title),
    language: concordance.language,
    columns: [{ key: 'phrase', label: m.phrase, width: 5 }, figure('count', m.count)],
    total,
    length: phrases.length,
    row: (row) => ({
      cells: [excerpt(concordance, phrases[row].text), phrases[row].count],
      subject: subjectOf(concordance, phrases[row].text),
    }),
  };
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** A row for each of the given sections and one for the totals; a column for each word and one for the totals. */
export function listBySection(
  concordance: Concordance,
  words: Distribution[],
  sections: number[],
): ResultList {
  return {
    title: m.sectionsOf(concordance.material.title),
    columns: [
      { key: 'section', label: m.section, width: 1.6, sortKey: (row) => row },
      ...words.map(({ key, word }) => figure(`word ${key}`, word)),
      figure('total', m.total),
    ],
    total: sections.length + 1,
    length: sections.length + 1,
    row(row) {
      const section = sections.at(row);
      const counted = section === undefined ? sections : [section];
      const counts = words.map(({ bySection }) => sum(counted.map((at) => bySection[at])));
      const name =
        section === undefined ? m.total : concordance.sectionName(concordance.overview.sections[section]);
      return { id: `section-${section}`, cells: [name, ...counts, sum(counts)], subject: {} };
    },
  };
}
