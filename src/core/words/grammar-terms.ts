import { defineMessages } from '../messages.ts';

// prettier-ignore
export const grammarTerms = defineMessages('grammar', {
  adjective: 'adjective', conjunction: 'conjunction', adverb: 'adverb', noun: 'noun', pronoun: 'pronoun',
  preposition: 'preposition', suffix: 'suffix', particle: 'particle', verb: 'verb', article: 'article',
  interjection: 'interjection', conditional: 'conditional', letter: 'letter', aramaic: 'Aramaic', hebrew: 'Hebrew',
  cardinal: 'cardinal number', ordinal: 'ordinal number', gentilic: 'gentilic', proper: 'proper name',
  demonstrative: 'demonstrative', indefinite: 'indefinite', interrogative: 'interrogative', personal: 'personal',
  relative: 'relative', reciprocal: 'reciprocal', reflexive: 'reflexive', possessive: 'possessive',
  correlative: 'correlative', withArticle: 'with the article', directional: 'directional he',
  paragogicHe: 'paragogic he', paragogicNun: 'paragogic nun', pronominal: 'pronominal', affirmation: 'affirmation',
  exhortation: 'exhortation', negative: 'negative', object: 'direct object marker',
  first: 'first person', second: 'second person', third: 'third person',
  masculine: 'masculine', feminine: 'feminine', neuter: 'neuter', common: 'common gender', both: 'either gender',
  singular: 'singular', plural: 'plural', dual: 'dual', absolute: 'absolute', construct: 'construct',
  determined: 'determined', perfect: 'perfect', imperfect: 'imperfect', weqatal: 'sequential perfect',
  wayyiqtol: 'sequential imperfect', cohortative: 'cohortative', jussive: 'jussive', imperative: 'imperative',
  activeParticiple: 'active participle', passiveParticiple: 'passive participle',
  infinitiveAbsolute: 'infinitive absolute', infinitiveConstruct: 'infinitive construct', qalPassive: 'qal passive',
  nominative: 'nominative', genitive: 'genitive', dative: 'dative', accusative: 'accusative', vocative: 'vocative',
  present: 'present', future: 'future', aorist: 'aorist', pluperfect: 'pluperfect', secondAorist: 'second aorist',
  secondFuture: 'second future', secondPerfect: 'second perfect', secondPluperfect: 'second pluperfect',
  active: 'active', middle: 'middle', passive: 'passive', middleOrPassive: 'middle or passive',
  middleDeponent: 'middle deponent', passiveDeponent: 'passive deponent', deponent: 'middle or passive deponent',
  impersonal: 'impersonal active', indicative: 'indicative', subjunctive: 'subjunctive', optative: 'optative',
  infinitive: 'infinitive', participle: 'participle', comparative: 'comparative', superlative: 'superlative',
  indeclinable: 'indeclinable', numeral: 'numeral', attic: 'Attic form', crasis: 'joined with καί',
  abbreviated: 'abbreviated', singularOwner: 'one possessor', pluralOwner: 'several possessors',
});

export type Term = keyof typeof grammarTerms;
/** What each sign means at one place of a code. */
export type Signs = Partial<Record<string, Term>>;

export const PERSON: Signs = { 1: 'first', 2: 'second', 3: 'third' };

export const say = (terms: (Term | undefined)[]): string[] =>
  terms.flatMap((term) => (term ? grammarTerms[term] : []));
export const readSigns = (code: string, places: Signs[]): string[] =>
  say(places.map((signs, at) => signs[code.charAt(at)]));
