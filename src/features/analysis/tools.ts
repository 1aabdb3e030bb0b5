import { divideAnew } from '#services/lab/words.ts';
import { numberSystems } from '#services/number-systems.svelte.ts';
import { mirroredPassages, repeatedPassages } from '#services/study/pairs.ts';
import { searchAlphabetRuns, searchPalindromes } from '#services/study/searches.ts';
import { letterFrequencies, unitTable } from '#services/study/tables.ts';
import { importedWordLists } from '#services/word-lists.ts';
import {
  courseFields,
  dictionaryField,
  distinctField,
  fitField,
  numberField,
  rangeField,
  selectField,
  systemFields,
  textField,
} from '#ui/tools/fields.ts';
import { toolMessages } from '#ui/tools/messages.ts';
import type { FieldSpec, Tool } from '#ui/tools/tool.ts';
import { analysisMessages as m } from './messages.ts';

const leastLetters = (fallback: number, folded = false): FieldSpec =>
  numberField('least', toolMessages.leastLetters, fallback, folded);

export const analysisTools = (): Tool[] => [
  {
    name: 'letters',
    label: m.letters,
    intro: m.lettersIntro,
    run: letterFrequencies,
    fields: (language) => [textField('wlc'), rangeField(), ...systemFields(numberSystems.choices(language))],
  },
  {
    name: 'table',
    label: m.table,
    intro: m.tableIntro,
    run: unitTable,
    fields: (language) => [
      selectField('level', m.level, { word: m.word, verse: m.verse, chapter: m.chapter, book: m.book }),
      ...courseFields(),
      ...systemFields(numberSystems.choices(language)),
    ],
  },
  {
    name: 'palindromes',
    label: m.palindromes,
    intro: m.palindromesIntro,
    run: searchPalindromes,
    fields: () => [leastLetters(5), fitField(), ...courseFields(), distinctField()],
  },
  {
    name: 'steps',
    label: m.steps,
    intro: m.stepsIntro,
    run: searchAlphabetRuns,
    fields: () => [
      leastLetters(3),
      fitField(),
      ...courseFields(),
      { ...numberField('step', m.step, ''), placeholder: m.anyStep },
      distinctField(),
    ],
  },
  {
    name: 'repeats',
    label: m.repeats,
    intro: m.repeatsIntro,
    run: repeatedPassages,
    fields: () => [numberField('least', m.leastWords, 10, false), ...courseFields()],
  },
  {
    name: 'mirrors',
    label: m.mirrors,
    intro: m.mirrorsIntro,
    run: mirroredPassages,
    fields: () => [leastLetters(10), ...courseFields()],
  },
  {
    name: 'divide',
    label: m.divide,
    intro: m.divideIntro,
    run: divideAnew,
    fields: () => [
      { name: 'range', label: m.passage, kind: 'line', required: true },
      textField('wlc'),
      { ...dictionaryField('forms', importedWordLists()), folded: true },
      leastLetters(2, true),
    ],
    examples: [{ sample: 'בראשיתברא…', description: m.divideExample, params: { range: 'Gen.1.1' } }],
  },
];
