import {
  searchAcrostics,
  searchAnagrams,
  searchPointed,
  searchRelatedWords,
  searchTurned,
} from '#services/study/searches.ts';
import {
  checkField,
  courseFields,
  distinctField,
  fitField,
  numberField,
  selectField,
  wordField,
} from '#ui/tools/fields.ts';
import { toolMessages } from '#ui/tools/messages.ts';
import type { Tool } from '#ui/tools/tool.ts';
import { patternMessages as m } from './messages.ts';

export const patternTools = (): Tool[] => [
  {
    name: 'turned',
    label: m.turned,
    intro: m.turnedIntro,
    run: searchTurned,
    fields: () => [
      wordField(),
      selectField('turn', m.turn, { reversed: m.reversed, atbash: m.atbash, both: m.both }),
      fitField(),
      ...courseFields(),
      distinctField(),
    ],
    examples: [
      { sample: 'בבל', description: m.babelExample, params: { word: 'בבל', turn: 'atbash' } },
      { sample: 'נח', description: m.noahExample, params: { word: 'נח', range: 'Gen' } },
    ],
  },
  {
    name: 'anagram',
    label: m.anagrams,
    intro: m.anagramsIntro,
    run: searchAnagrams,
    fields: () => [wordField(), fitField(), ...courseFields(), distinctField()],
    examples: [
      { sample: 'מלך', description: m.anagramExample, params: { word: 'מלך', distinct: 'spellings' } },
      {
        sample: 'earth',
        description: m.englishExample,
        params: { text: 'kjv', word: 'earth', fit: 'across', distinct: 'spellings' },
      },
    ],
  },
  {
    name: 'acrostic',
    label: m.acrostics,
    intro: m.acrosticsIntro,
    run: searchAcrostics,
    fields: () => [
      wordField(),
      selectField('unit', m.unit, { word: m.word, verse: m.verse, chapter: m.chapter }),
      ...courseFields(),
      numberField('nth', m.nth, 1),
      selectField('from', m.from, { start: m.start, end: m.end }, true),
      selectField(
        'dir',
        m.direction,
        { both: m.bothWays, forwards: m.forwards, backwards: m.reversed },
        true,
      ),
      distinctField(),
    ],
    examples: [
      { sample: 'יהוה', description: m.estherExample, params: { word: 'יהוה', range: 'Esth' } },
      { sample: 'אבגדה', description: m.alphabetExample, params: { word: 'אבגדה', unit: 'verse' } },
    ],
  },
  {
    name: 'related',
    label: m.related,
    intro: m.relatedIntro,
    run: searchRelatedWords,
    fields: () => [
      wordField(),
      selectField('relation', m.relation, { contained: m.contained, containing: m.containing }),
      selectField('order', m.order, { ordered: m.ordered, adjacent: m.adjacent, any: m.any }),
      ...courseFields(),
      selectField(
        'distinct',
        toolMessages.distinct,
        { '': toolMessages.spellings, stems: toolMessages.stems },
        true,
      ),
    ],
    examples: [
      { sample: 'בראשית', description: m.containedExample, params: { word: 'בראשית', order: 'any' } },
      {
        sample: 'שלום',
        description: m.containingExample,
        params: { word: 'שלום', relation: 'containing', order: 'adjacent' },
      },
    ],
  },
  {
    name: 'pointed',
    label: m.pointed,
    intro: m.pointedIntro,
    run: searchPointed,
    fields: () => [
      { ...wordField(), withPoints: true },
      selectField('points', m.points, { typed: m.typed, exact: m.exact, except: m.except }),
      ...courseFields(),
      { ...fitField(), folded: true },
      distinctField(),
      checkField('noDagesh', m.noDagesh),
      checkField('heedMaqqef', m.heedMaqqef),
    ],
    examples: [
      { sample: 'דֶּבֶר', description: m.plagueExample, params: { word: 'דֶּבֶר', noDagesh: 1 } },
      {
        sample: 'מֶלֶךְ',
        description: m.exceptExample,
        params: { word: 'מֶלֶךְ', points: 'except', distinct: 'spellings' },
      },
    ],
  },
];
