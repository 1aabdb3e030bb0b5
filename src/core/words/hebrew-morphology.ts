/** The morphology codes of the Open Scriptures Hebrew Bible. */
import { grammarTerms, PERSON, readSigns, say, type Signs } from './grammar-terms.ts';

const GENDER: Signs = { m: 'masculine', f: 'feminine', c: 'common', b: 'both' };
const NUMBER: Signs = { s: 'singular', p: 'plural', d: 'dual' };
const NOMINAL: Signs[] = [GENDER, NUMBER, { a: 'absolute', c: 'construct', d: 'determined' }];
const PERSONAL: Signs[] = [PERSON, GENDER, NUMBER];

const PARTS: Signs = {
  A: 'adjective',
  C: 'conjunction',
  D: 'adverb',
  N: 'noun',
  P: 'pronoun',
  R: 'preposition',
  S: 'suffix',
  T: 'particle',
};
// prettier-ignore
const DETAILS: Partial<Record<string, Signs[]>> = {
  A: [{ c: 'cardinal', g: 'gentilic', o: 'ordinal' }, ...NOMINAL],
  N: [{ g: 'gentilic', p: 'proper' }, ...NOMINAL],
  P: [{ d: 'demonstrative', f: 'indefinite', i: 'interrogative', p: 'personal', r: 'relative' }, ...PERSONAL],
  R: [{ d: 'withArticle' }],
  S: [{ d: 'directional', h: 'paragogicHe', n: 'paragogicNun', p: 'pronominal' }, ...PERSONAL],
  T: [{
    a: 'affirmation', d: 'article', e: 'exhortation', i: 'interrogative', j: 'interjection', m: 'demonstrative',
    n: 'negative', o: 'object', r: 'relative',
  }],
};
// prettier-ignore
const CONJUGATIONS: Signs = {
  p: 'perfect', q: 'weqatal', i: 'imperfect', w: 'wayyiqtol', h: 'cohortative', j: 'jussive', v: 'imperative',
  r: 'activeParticiple', s: 'passiveParticiple', a: 'infinitiveAbsolute', c: 'infinitiveConstruct',
};
// prettier-ignore
const HEBREW_STEMS: Partial<Record<string, string>> = {
  q: 'qal', N: 'niphal', p: 'piel', P: 'pual', h: 'hiphil', H: 'hophal', t: 'hithpael', o: 'polel', O: 'polal',
  r: 'hithpolel', m: 'poel', M: 'poal', k: 'palel', K: 'pulal', l: 'pilpel', L: 'polpal', f: 'hithpalpel',
  D: 'nithpael', j: 'pealal', i: 'pilel', u: 'hothpaal', c: 'tiphil', v: 'hishtaphel', w: 'nithpalel',
  y: 'nithpoel', z: 'hithpoel',
};
// prettier-ignore
const ARAMAIC_STEMS: Partial<Record<string, string>> = {
  q: 'peal', Q: 'peil', u: 'hithpeel', p: 'pael', P: 'ithpaal', M: 'hithpaal', a: 'aphel', h: 'haphel', s: 'saphel',
  e: 'shaphel', H: 'hophal', i: 'ithpeel', t: 'hishtaphel', v: 'ishtaphel', w: 'hithaphel', o: 'polel', z: 'ithpoel',
  r: 'hithpolel', f: 'hithpalpel', b: 'hephal', c: 'tiphel', m: 'poel', l: 'palpel', L: 'ithpalpel', O: 'ithpolel',
  G: 'ittaphal',
};

function describeVerb(code: string, isAramaic: boolean): string[] {
  const stem = isAramaic
    ? ARAMAIC_STEMS[code[1]]
    : code[1] === 'Q'
      ? grammarTerms.qalPassive
      : HEBREW_STEMS[code[1]];
  const endings = 'rs'.includes(code[2]) ? NOMINAL : PERSONAL;
  return [
    grammarTerms.verb,
    ...(stem ? [stem] : []),
    ...readSigns(code.slice(2), [CONJUGATIONS, ...endings]),
  ];
}

/** The terms for each morpheme of a code such as `HC/Vqw3ms`. */
export function describeHebrew(code: string): string[][] {
  const isAramaic = code.startsWith('A');
  return code
    .slice(1)
    .split('/')
    .map((part, index) => [
      ...say([isAramaic && !index ? 'aramaic' : undefined]),
      ...(part.startsWith('V')
        ? describeVerb(part, isAramaic)
        : readSigns(part, [PARTS, ...(DETAILS[part[0]] ?? [])])),
    ]);
}
