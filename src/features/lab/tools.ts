import { searchBlocks } from '#services/lab/blocks.ts';
import { searchCrossings } from '#services/lab/crossings.ts';
import { searchBestMatrix, searchNeighbourhood } from '#services/lab/neighbourhood.ts';
import { sweepDictionary } from '#services/lab/sweep.ts';
import { readAtSkip, wordsAround, wordsThrough } from '#services/lab/words.ts';
import { numberSystems } from '#services/number-systems.svelte.ts';
import { importedWordLists } from '#services/word-lists.ts';
import {
  checkField,
  dictionaryField,
  numberField,
  rangeField,
  selectField,
  spacesField,
  systemFields,
  textField,
  wordField,
} from '#ui/tools/fields.ts';
import { toolMessages } from '#ui/tools/messages.ts';
import type { FieldSpec, Tool } from '#ui/tools/tool.ts';
import { labToolMessages as m } from './messages.ts';

const text = (): FieldSpec => ({ ...textField('koren'), folded: true });
const start = (label = m.start): FieldSpec => ({
  name: 'start',
  label,
  kind: 'line',
  placeholder: m.startExample,
});
const skip = (): FieldSpec => ({ name: 'skip', label: m.skip, kind: 'line' });
const slant = (name: string, label: string): FieldSpec =>
  selectField(
    name,
    label,
    { any: m.any, horizontal: m.horizontal, vertical: m.vertical, diagonal: m.diagonal },
    true,
  );
const wordSearchFields = (dictionary: string): FieldSpec[] => [
  dictionaryField(dictionary, importedWordLists()),
  text(),
  numberField('least', toolMessages.leastLetters, 4),
  spacesField(),
];

export const labTools = (): Tool[] => [
  {
    name: 'near',
    label: m.near,
    intro: m.nearIntro,
    run: searchNeighbourhood,
    fields: () => [wordField(m.twoOrThree), textField('koren'), rangeField(), checkField('plain', m.plain)],
    examples: [
      { sample: 'פטיש סדן', description: m.hammerExample, params: { word: 'פטיש סדן', range: 'Gen' } },
      { sample: 'צדקיהו מתניה', description: m.kingExample, params: { word: 'צדקיהו מתניה', range: 'Gen' } },
      {
        sample: 'בנבנשת הורוויץ',
        description: m.ordinaryExample,
        params: { word: 'בנבנשת הורוויץ', range: 'Gen' },
      },
      {
        sample: 'אברהם יצחק יעקב',
        description: m.threeExample,
        params: { word: 'אברהם יצחק יעקב', range: 'Gen' },
      },
    ],
  },
  {
    name: 'around',
    label: m.around,
    intro: m.aroundIntro,
    run: wordsAround,
    fields: () => [
      wordField(),
      ...wordSearchFields('lexicon'),
      { ...start(), folded: true, placeholder: m.smallestSkip },
      { ...skip(), folded: true, when: (values) => Boolean(values.start) },
      { ...rangeField(), folded: true, when: (values) => !values.start },
      { ...numberField('width', m.width, ''), placeholder: m.theSkip },
      numberField('radius', m.radius, 8),
      numberField('step', m.step, 4),
    ],
    examples: [
      { sample: 'תורה', description: m.aroundExample, params: { word: 'תורה', start: 5, skip: 50 } },
    ],
  },
  {
    name: 'best',
    label: m.best,
    intro: m.bestIntro,
    run: searchBestMatrix,
    fields: () => [wordField(m.upToTen), textField('koren'), rangeField(), checkField('plain', m.plain)],
    examples: [
      {
        sample: 'התאומים מגדלי הפיל מטוס',
        description: m.towersExample,
        params: { word: 'התאומים מגדלי הפיל מטוס' },
      },
    ],
  },
  {
    name: 'crossings',
    label: m.crossings,
    intro: m.crossingsIntro,
    run: searchCrossings,
    fields: (language) => [
      wordField(m.first),
      { ...wordField(m.second), name: 'other' },
      numberField('width', m.width, 50, false),
      selectField('meet', m.meet, { share: m.share, touch: m.touch, within: m.within }),
      { ...numberField('distance', m.distance, 5, false), when: (values) => values.meet === 'within' },
      text(),
      { ...rangeField(), folded: true },
      slant('wordSlant', m.firstSlant),
      slant('otherSlant', m.secondSlant),
      numberField('step', m.step, 1),
      ...systemFields(numberSystems.choices(language)),
      spacesField(),
    ],
    examples: [
      { sample: 'משה × תורה', description: m.crossingExample, params: { word: 'משה', other: 'תורה' } },
      {
        sample: 'ישראל × 541',
        description: m.valueExample,
        params: { word: 'ישראל', other: 541, otherSlant: 'vertical' },
      },
    ],
  },
  {
    name: 'through',
    label: m.through,
    intro: m.throughIntro,
    run: wordsThrough,
    fields: () => [
      { ...start(m.letter), required: true },
      selectField('target', m.target, { letter: m.theLetter, word: m.itsWord }),
      numberField('width', m.width, 50, false),
      ...wordSearchFields('forms'),
      numberField('step', m.step, 20),
    ],
    examples: [
      { sample: 'שמע', description: m.throughExample, params: { start: 'Deut.6.4', target: 'word' } },
    ],
  },
  {
    name: 'sweep',
    label: m.sweep,
    intro: m.sweepIntro,
    run: sweepDictionary,
    fields: () => [wordField(), dictionaryField('lexicon', importedWordLists()), rangeField(), text()],
    examples: [{ sample: 'אברהם', description: m.sweepExample, params: { word: 'אברהם', range: 'Gen' } }],
  },
  {
    name: 'skip',
    label: m.skipReading,
    intro: m.skipIntro,
    run: readAtSkip,
    fields: () => [
      { ...start(), required: true },
      { ...skip(), required: true },
      ...wordSearchFields('lexicon'),
      numberField('count', m.count, 600),
    ],
    examples: [{ sample: '50', description: m.skipExample, params: { start: 5, skip: 50 } }],
  },
  {
    name: 'blocks',
    label: m.blocks,
    intro: m.blocksIntro,
    run: searchBlocks,
    fields: () => [
      wordField(),
      numberField('max', m.maxSkip, 50, false),
      rangeField(),
      text(),
      numberField('divisor', m.divisor, ''),
    ],
    examples: [
      { sample: 'תורה', description: m.blocksExample, params: { word: 'תורה', range: 'Gen', divisor: 5 } },
    ],
  },
];
