import { parse, type Creator, type Entry } from '@retorquere/bibtex-parser';
import { defineProblems } from '#core/problem.ts';
import { surnamesOf, type Work } from '#core/writing/bibliography.ts';
import { countBadCharacters, decodeText } from './encoding.ts';

export const bibtexProblems = defineProblems('bibtexProblems', {
  noEntries: () => 'No BibTeX entry could be read from this file.',
});

/** The parser gives emphasis as HTML. */
const plain = (value: string | string[] | undefined): string =>
  [value ?? '']
    .flat()
    .join(' and ')
    .replace(/<\/?(?:i|b|em|span|sup|sub|code|a|p)\b[^>]*>/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize();

const nameOf = ({ name, prefix, lastName, firstName, suffix }: Creator): string =>
  plain(name ?? [[prefix, lastName].filter(Boolean).join(' '), firstName, suffix].filter(Boolean).join(', '));

function workOf({ key, fields }: Entry): Work {
  const first = (...names: string[]): string => names.map((name) => plain(fields[name])).find(Boolean) ?? '';
  const imprint = [first('address', 'location'), first('publisher', 'school', 'institution', 'organization')];
  const details = [
    [first('series'), [first('volume'), first('number')].filter(Boolean).join('.')].join(' ').trim(),
    imprint.filter(Boolean).join(': '),
    first('pages'),
    first('doi', 'url'),
  ];
  const work = {
    key,
    authors: (fields.author ?? fields.editor ?? []).map(nameOf).join('; '),
    title: first('title'),
    shortTitle: first('shorttitle'),
    container: first('journal', 'journaltitle', 'booktitle'),
    details: details.filter(Boolean).join(', '),
    year: first('year') || first('date').slice(0, 4),
  };
  const surname = surnamesOf(work).at(0);
  return surname && work.year ? { ...work, key: `${surname} ${work.year}` } : work;
}

/** Keys become surname and year where an entry has both. `faults` has the first line of each entry that is damaged. */
export async function readBibtex(
  bytes: Uint8Array,
): Promise<{ works: Work[]; faults: string[]; guessedEncoding?: string }> {
  const { text, encoding, isGuess } = await decodeText(bytes);
  const { entries, errors } = parse(text, {
    sentenceCase: false,
    caseProtection: false,
    unsupported: 'ignore',
  });
  const works = entries.map(workOf).filter(({ title, authors }) => title || authors);
  if (!works.length) throw bibtexProblems.noEntries();
  return {
    works,
    guessedEncoding: isGuess ? encoding : undefined,
    faults: [
      ...errors.map(({ input, error }) => input?.trim() || error),
      ...entries.map(({ input }) => input.trim()).filter(countBadCharacters),
    ].map((entry) => entry.split('\n')[0].slice(0, 80)),
  };
}
