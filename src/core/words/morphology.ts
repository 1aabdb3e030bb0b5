import { PERSON, readSigns, say, type Signs, type Term } from './grammar-terms.ts';
import { describeHebrew } from './hebrew-morphology.ts';

const NUMBER: Signs = { S: 'singular', P: 'plural' };
const DECLENSION: Signs[] = [
  { N: 'nominative', G: 'genitive', D: 'dative', A: 'accusative', V: 'vocative' },
  NUMBER,
  { M: 'masculine', F: 'feminine', N: 'neuter' },
];
// prettier-ignore
const PARTS: Partial<Record<string, Term[]>> = {
  N: ['noun'], A: ['adjective'], T: ['article'], V: ['verb'], P: ['pronoun', 'personal'], R: ['pronoun', 'relative'],
  C: ['pronoun', 'reciprocal'], D: ['pronoun', 'demonstrative'], K: ['pronoun', 'correlative'],
  I: ['pronoun', 'interrogative'], X: ['pronoun', 'indefinite'], Q: ['pronoun', 'correlative', 'interrogative'],
  F: ['pronoun', 'reflexive'], S: ['pronoun', 'possessive'], ADV: ['adverb'], CONJ: ['conjunction'],
  COND: ['conditional'], PRT: ['particle'], PREP: ['preposition'], INJ: ['interjection'], ARAM: ['aramaic'],
  HEB: ['hebrew'],
};
// prettier-ignore
const ENDINGS: Partial<Record<string, Term[]>> = {
  PRI: ['proper', 'indeclinable'], NUI: ['numeral', 'indeclinable'], LI: ['letter', 'indeclinable'],
  OI: ['indeclinable'], C: ['comparative'], S: ['superlative'], N: ['negative'], I: ['interrogative'],
  K: ['crasis'], ATT: ['attic'], ABB: ['abbreviated'],
};
const TENSES: Signs = {
  P: 'present',
  I: 'imperfect',
  F: 'future',
  A: 'aorist',
  R: 'perfect',
  L: 'pluperfect',
};
const SECOND_TENSES: Signs = {
  A: 'secondAorist',
  F: 'secondFuture',
  R: 'secondPerfect',
  L: 'secondPluperfect',
};
const VOICES: Signs = {
  A: 'active',
  M: 'middle',
  P: 'passive',
  E: 'middleOrPassive',
  D: 'middleDeponent',
  O: 'passiveDeponent',
  N: 'deponent',
  Q: 'impersonal',
};
const MOODS: Signs = {
  I: 'indicative',
  S: 'subjunctive',
  O: 'optative',
  M: 'imperative',
  N: 'infinitive',
  P: 'participle',
};

function describeInflection(code: string): string[] {
  if (ENDINGS[code]) return say(ENDINGS[code]);
  if (/^\d[SP]$/.test(code)) return readSigns(code, [PERSON, NUMBER]);
  if (/^\d[SP]/.test(code))
    return readSigns(code, [PERSON, { S: 'singularOwner', P: 'pluralOwner' }, ...DECLENSION]);
  return readSigns(code, /^\d/.test(code) ? [PERSON, ...DECLENSION] : DECLENSION);
}

/** Robinson's codes, such as `V-2AAI-3S`. */
function describeGreek(code: string): string[] {
  const [part, ...rest] = code.split('-');
  if (!PARTS[part] || !/^[A-Z\d-]+$/.test(code)) return [];
  const verb = (part === 'V' && rest.shift()) || '';
  const tenses = verb.startsWith('2') ? SECOND_TENSES : TENSES;
  return [
    ...say(PARTS[part]),
    ...readSigns(verb.replace(/^2/, ''), [tenses, VOICES, MOODS]),
    ...rest.flatMap(describeInflection),
  ];
}

/** A morphology code in plain words: one phrase for each morpheme, or none if the code is of an unknown kind. */
export function describeMorphology(codes: string): string[] {
  return codes
    .split(' ')
    .map((code) => code.replace(/^\w+:/, ''))
    .flatMap((code) =>
      /^[HA][ACDNPRSTV][\w/]*$/.test(code) && !PARTS[code] ? describeHebrew(code) : [describeGreek(code)],
    )
    .filter((terms) => terms.length)
    .map((terms) => terms.join(', '));
}
