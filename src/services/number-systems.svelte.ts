import {
  BUILT_IN_SYSTEMS,
  findSystem,
  scriptOfLanguage,
  usualSystem,
  type NumberSystem,
  type Script,
} from '#core/gematria/systems.ts';
import { exactValue, gematriaProblems } from '#core/gematria/value.ts';
import { defineMessages } from '#core/messages.ts';
import type { OwnSystem } from '#store/tables/number-systems.ts';
import { newId, userTable } from '#store/user-database.ts';
import { reportUnread } from './storage-failure.svelte.ts';

export { LARGEST_VALUE } from '#core/gematria/arithmetic.ts';
export { dateSpellings, formatHebrewDate, readHebrewDate } from '#core/gematria/hebrew-date.ts';
export { hebrewWords, LARGEST_SPELLED, punctuatedNumeral } from '#core/gematria/hebrew-numbers.ts';
export {
  LETTER_NAMES,
  NUMERALS,
  reverseSystem,
  scriptOf,
  scriptOfLanguage,
  usualSystem,
} from '#core/gematria/systems.ts';
export { evaluate, letterValue } from '#core/gematria/value.ts';
export type { OwnSystem };

export const systemNames = defineMessages<Record<string, string>>('systemNames', {
  standard: 'Standard',
  finals: 'With final letters',
  ordinal: 'Ordinal',
  reduced: 'Reduced',
  square: 'Square',
  'ordinal-square': 'Ordinal square',
  cumulative: 'Cumulative',
  'ordinal-cumulative': 'Ordinal cumulative',
  full: 'Full names',
  atbash: 'Atbash',
  'decade-reversed': 'Reversed by tens',
  greek: 'Greek',
  latin: 'Latin',
});

/** A million keeps the sum of the longest text exact. */
const LARGEST_LETTER_VALUE = 1_000_000;
const table = userTable<OwnSystem>('numberSystems');

/** The value that a user typed for a letter: a number, or a word whose usual value it takes. */
export function entryValue(entry: string, script: Script): number {
  const value = /^\s*\d+\s*$/.test(entry) ? Number(entry) : exactValue(entry, usualSystem(script));
  if (value < 1 || value > LARGEST_LETTER_VALUE) throw gematriaProblems.badLetterValue(LARGEST_LETTER_VALUE);
  return value;
}

class NumberSystems {
  own = $state.raw<OwnSystem[]>([]);

  get all(): NumberSystem[] {
    return [...BUILT_IN_SYSTEMS, ...this.own];
  }

  async load(): Promise<void> {
    this.own = (await table.toArray().catch(reportUnread)) ?? [];
  }

  nameOf({ id }: NumberSystem): string {
    return this.own.find((system) => system.id === id)?.name ?? systemNames[id];
  }

  /** The names of the systems for a language's letters, by their ids. */
  choices(language: string): Record<string, string> {
    const fitting = this.all.filter(({ script }) => script === scriptOfLanguage(language));
    return Object.fromEntries(fitting.map((system) => [system.id, this.nameOf(system)]));
  }

  /** By its id, or by the name of one of the user's. */
  get(name: string): NumberSystem {
    const system = findSystem(name, [...this.all, ...this.own.map((own) => ({ ...own, id: own.name }))]);
    if (system) return system;
    throw gematriaProblems.noSuchSystem(name, [
      ...BUILT_IN_SYSTEMS.map(({ id }) => id),
      ...this.own.map((own) => own.name),
    ]);
  }

  /** Letters whose entry is empty have no value, or as final forms take their letter's. */
  async save({
    id = newId(),
    name,
    script,
    entries,
  }: Pick<OwnSystem, 'name' | 'script' | 'entries'> & { id?: string }): Promise<void> {
    const filled = Object.entries(entries).filter(([, entry]) => entry.trim());
    const values = Object.fromEntries(filled.map(([letter, entry]) => [letter, entryValue(entry, script)]));
    await table.put({ id, name, script, entries: Object.fromEntries(filled), values, changedAt: Date.now() });
    await this.load();
  }

  async remove(id: string): Promise<void> {
    await table.delete(id);
    await this.load();
  }
}

export const numberSystems = new NumberSystems();
void numberSystems.load();
