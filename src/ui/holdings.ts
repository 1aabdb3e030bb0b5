/** Words for what the library holds, shared by its screens. */
import { defineMessages, languageTag } from './language.ts';

export const holdingMessages = defineMessages('holdings', {
  title: 'Title',
  abbreviation: 'Abbreviation',
  citedAs: (abbreviation: string) => `Type “${abbreviation} 12” in the top box to open paragraph 12.`,
  language: 'Language',
  und: 'Language not known',
  hbo: 'Biblical Hebrew',
  grc: 'Ancient Greek',
  numbering: 'Verse numbering',
  mixed: (scheme: string) => `${scheme}, with some chapters adjusted`,
  bible: 'Bible',
  document: 'Document',
  commentary: 'Commentary',
  hymns: 'Hymn book',
  dictionary: 'Dictionary',
});

export const schemeNames = defineMessages<Record<string, string>>('schemes', {
  kjv: 'King James',
  nrsv: 'NRSV',
  hebrew: 'Hebrew (Leningrad)',
  german: 'German (Luther)',
  segond: 'Segond',
  catholic: 'Catholic',
  vulgate: 'Vulgate',
  lxx: 'Septuagint',
  synodal: 'Synodal',
});

export function languageName(tag: string): string {
  // Browsers have no names for these.
  if (tag === 'und' || tag === 'hbo' || tag === 'grc') return holdingMessages[tag];
  return new Intl.DisplayNames([languageTag()], { type: 'language' }).of(tag) ?? tag;
}

const LANGUAGES =
  `af am ar bg cop cs cy da de el en eo es et fa fi fr grc he hi hr hu hy id is it ja ka ko la lt lv ml
  nl no pl pt ro ru sk sl sq sr sv sw syr ta te th tl tr uk ur vi yi zh`.split(/\s+/);

interface Option {
  value: string;
  label: string;
}

export const languageOptions = (current: string): Option[] =>
  [...new Set([current, ...LANGUAGES])]
    .map((value) => ({ value, label: languageName(value) }))
    .sort((a, b) => a.label.localeCompare(b.label, languageTag()));

export function schemeOptions(current: string): Option[] {
  const label = (id: string): string =>
    id.includes(' ')
      ? holdingMessages.mixed(label(id.split(' ')[0]))
      : Object.hasOwn(schemeNames, id)
        ? schemeNames[id]
        : id;
  return [...new Set([current, ...Object.keys(schemeNames)])].map((value) => ({
    value,
    label: label(value),
  }));
}
