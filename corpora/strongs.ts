import type { Lexicon } from '#core/text/resources.ts';
import { expectFigure, readSource } from './recipe.ts';

type SourceEntry = { lemma: string } & Partial<Record<string, string>>;

export const strongsCredit = {
  title: 'Strong’s Hebrew and Greek dictionaries',
  credit:
    'By James Strong. Digital editions by David Instone-Brewer, David Troidl, Ulrik Petersen and Open Scriptures.',
  licence: 'CC BY-SA',
};

const ENTRY_COUNTS = { hebrew: 8_674, greek: 5_523 };

export function readStrongs(language: keyof typeof ENTRY_COUNTS): Lexicon {
  // The file is one JSON object in a script. It is read as data, never run.
  const script = readSource(`strongs/${language}/strongs-${language}-dictionary.js`);
  const json = script.slice(script.indexOf('= {"') + 2, script.lastIndexOf('}') + 1);
  const entries = Object.entries(JSON.parse(json) as Record<string, SourceEntry>);
  expectFigure(`Strong's ${language} entries`, entries.length, ENTRY_COUNTS[language]);
  entries.sort(([a], [b]) => Number(a.slice(1)) - Number(b.slice(1)));
  return Object.fromEntries(
    entries.map(([number, entry]) => [
      number,
      {
        lemma: entry.lemma,
        transliteration: entry.xlit ?? entry.translit,
        pronunciation: entry.pron,
        derivation: entry.derivation?.trim(),
        definition: entry.strongs_def?.trim(),
        renderings: entry.kjv_def?.trim(),
      },
    ]),
  );
}
