import { numberSystems } from '#services/number-systems.svelte.ts';
import { searchBySequence, searchByValue } from '#services/study/searches.ts';
import { unitTable } from '#services/study/tables.ts';
import {
  checkField,
  courseFields,
  distinctField,
  rangeField,
  selectField,
  systemFields,
  textField,
  wordField,
} from '#ui/tools/fields.ts';
import type { FieldSpec, Tool } from '#ui/tools/tool.ts';
import { numbersMessages as m } from './messages.ts';

const countingFields = (language: string): FieldSpec[] => [
  ...systemFields(numberSystems.choices(language)),
  checkField('dagesh', m.dagesh),
  checkField('maqqef', m.maqqef),
];

const wordSystemFields = (language: string): FieldSpec[] =>
  [
    selectField('wordSystem', m.wordSystem, { '': m.sameSystem, ...numberSystems.choices(language) }, true),
    checkField('wordSystemReversed', m.wordSystemReversed),
  ].map((field) => ({ ...field, when: (values) => /\p{L}/u.test(values.word) }));

export const numberTools = (): Tool[] => [
  { name: 'calculator', label: m.calculator, intro: m.calculatorIntro, fields: () => [] },
  {
    name: 'value',
    label: m.byValue,
    intro: m.byValueIntro,
    run: searchByValue,
    fields: (language) => [
      wordField(m.valueOrWord),
      selectField('unit', m.unit, {
        word: m.word,
        words: m.words,
        letters: m.letters,
        verse: m.verse,
        verses: m.verses,
        chapter: m.chapter,
        chapters: m.chapters,
      }),
      ...courseFields(),
      ...countingFields(language),
      ...wordSystemFields(language),
      distinctField(),
    ],
    examples: [
      { sample: '26', description: m.nameExample, params: { word: 26, range: 'Gen' } },
      { sample: '2701', description: m.verseExample, params: { word: 2701, unit: 'verse' } },
      { sample: 'אהבה', description: m.equalExample, params: { word: 'אהבה', distinct: 'stems' } },
    ],
  },
  {
    name: 'sequence',
    label: m.sequences,
    intro: m.sequencesIntro,
    run: searchBySequence,
    fields: (language) => [
      { name: 'values', label: m.values, kind: 'line', placeholder: '1:3:7', required: true },
      selectField('unit', m.inUnits, {
        word: m.wordUnits,
        letter: m.letterUnits,
        verse: m.verseUnits,
        chapter: m.chapterUnits,
      }),
      ...courseFields(),
      { ...checkField('proportion', m.proportion), folded: false },
      ...countingFields(language),
      distinctField(),
    ],
    examples: [
      { sample: '1:2:3', description: m.proportionExample, params: { values: '1:2:3', proportion: 1 } },
      { sample: '913:203:86', description: m.exactExample, params: { values: '913:203:86' } },
    ],
  },
  {
    name: 'totals',
    label: m.totals,
    intro: m.totalsIntro,
    run: (input, control) => unitTable(input, control, 'verse'),
    fields: (language) => [
      textField('wlc'),
      rangeField(),
      ...systemFields(numberSystems.choices(language)),
      checkField('dagesh', m.dagesh),
    ],
  },
  { name: 'systems', label: m.ownSystems, intro: m.ownIntro, fields: () => [] },
];
