/** The fields of the form for those who do not write queries. */
export interface QueryFields {
  all: string;
  phrase: string;
  any: string;
  none: string;
  begins: string;
  ends: string;
  literal: string;
  regex: string;
  first: string;
  relation: 'near' | 'apart' | 'stretch';
  distance: string;
  second: string;
  lemma: string;
  morph: string;
}

export const emptyFields = (): QueryFields => ({
  all: '',
  phrase: '',
  any: '',
  none: '',
  begins: '',
  ends: '',
  literal: '',
  regex: '',
  first: '',
  relation: 'near',
  distance: '5',
  second: '',
  lemma: '',
  morph: '',
});

const wordsOf = (field: string): string[] =>
  (field.match(/[^\s,;"“”„«»()/=]+/g) ?? [])
    .map((word) => word.replace(/^-+/, '').replace(/^(OR|AND|NOT|NEAR)$/, '"$1"'))
    .filter(Boolean);

function phraseOf(field: string): string {
  const words = wordsOf(field).join(' ');
  return words.includes(' ') ? `"${words.replaceAll('"', '')}"` : words;
}

const anyOf = (words: string[]): string => (words.length > 1 ? `(${words.join(' OR ')})` : words.join(''));

const SIGNS = { near: 'NEAR', apart: '-NEAR', stretch: '...' };

export function composeQuery(fields: QueryFields): string {
  const [first, second, lemma] = [
    phraseOf(fields.first),
    phraseOf(fields.second),
    wordsOf(fields.lemma).at(0) ?? '',
  ];
  const [distance, morph] = [fields.distance.trim(), fields.morph.trim()];
  const literals = fields.literal.split(/["“”„«»]/).filter((part) => part.trim());
  return [
    ...wordsOf(fields.all),
    phraseOf(fields.phrase),
    anyOf(wordsOf(fields.any)),
    anyOf(wordsOf(fields.begins).map((start) => `${start}*`)),
    anyOf(wordsOf(fields.ends).map((end) => `*${end}`)),
    ...literals.map((literal) => `="${literal}"`),
    fields.regex && `/${fields.regex.replace(/\\.|\//g, (piece) => (piece === '/' ? '\\/' : piece))}/`,
    first && second && `${first} ${SIGNS[fields.relation]}${distance && `/${distance}`} ${second}`,
    `${lemma && !/^[HG]\d/i.test(lemma) ? 'lemma:' : ''}${lemma}${morph && `@${morph}`}`,
    ...wordsOf(fields.none).map((word) => `-${word}`),
  ]
    .filter(Boolean)
    .join(' ');
}
