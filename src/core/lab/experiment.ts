import { lettersOf } from '../text/letters.ts';
import { LEAST_LETTERS } from './perturbed.ts';
import type { Proximity } from './proximity.ts';
import { fourFigures, pairingTable, tally, type PairingTable, type Tally } from './statistics.ts';

export interface ExperimentRow {
  names: string[];
  dates: string[];
}

export const MOST_LETTERS = 8;
export type Exclusion = 'tooShort' | 'tooLong' | 'foreign' | 'repeated' | 'absent';

/** The rows with only the words that take part, each as its bare letters, and why the others do not. */
export interface Design {
  rows: ExperimentRow[];
  /** Each word as it was typed, by its bare letters. */
  typed: Record<string, string>;
  excluded: { row: number; word: string; reason: Exclusion }[];
}

export function designExperiment(rows: readonly ExperimentRow[], alphabet: readonly string[]): Design {
  const excluded: Design['excluded'] = [];
  const typed: Design['typed'] = {};
  const admit = (words: string[], row: number): string[] => {
    const admitted: string[] = [];
    for (const word of words) {
      const letters = lettersOf(word);
      typed[letters.join('')] = word;
      let reason: Exclusion | undefined;
      if (letters.some((letter) => !alphabet.includes(letter))) reason = 'foreign';
      else if (letters.length < LEAST_LETTERS) reason = 'tooShort';
      else if (letters.length > MOST_LETTERS) reason = 'tooLong';
      else if (admitted.includes(letters.join(''))) reason = 'repeated';
      if (reason) excluded.push({ row, word, reason });
      else admitted.push(letters.join(''));
    }
    return admitted;
  };
  return {
    rows: rows.map(({ names, dates }, row) => ({ names: admit(names, row), dates: admit(dates, row) })),
    typed,
    excluded,
  };
}

export type ProximityOf = (name: string, date: string) => Proximity | undefined;

export interface ExperimentPair {
  row: number;
  name: string;
  date: string;
  proximity?: Proximity;
}

const pairsOf = (names: string[], dates: string[], row: number, proximityOf: ProximityOf): ExperimentPair[] =>
  names.flatMap((name) => dates.map((date) => ({ row, name, date, proximity: proximityOf(name, date) })));

export function truePairs({ rows }: Design, proximityOf: ProximityOf): ExperimentPair[] {
  return rows.flatMap(({ names, dates }, row) => pairsOf(names, dates, row, proximityOf));
}

export const valuesOf = (pairs: readonly ExperimentPair[]): number[] =>
  pairs.flatMap(({ proximity }) => (proximity ? [proximity.rank / proximity.of] : []));

function talliesOf(pairs: readonly ExperimentPair[]): [Tally, Tally] {
  return [tally(valuesOf(pairs)), tally(valuesOf(pairs.filter(({ name }) => !name.startsWith('רבי'))))];
}

export const figuresOf = (pairs: readonly ExperimentPair[]): number[] => fourFigures(...talliesOf(pairs));

export function crossPairings({ rows }: Design, proximityOf: ProximityOf): PairingTable {
  return pairingTable(rows.length, (names, dates) =>
    talliesOf(pairsOf(rows[names].names, rows[dates].dates, names, proximityOf)),
  );
}
