import { makeAddress } from '#services/addresses.ts';
import type { Example } from '#ui/example.ts';
import { searchMessages as m } from './messages.ts';

const example = (q: string, description: string, text = 'kjv'): Example => ({
  sample: q,
  description,
  address: makeAddress('search', { text, q }),
});

export const examples = (): Example[] => [
  example('faith hope', m.wordsExample),
  example('"in the beginning"', m.phraseExample),
  example('bapti*', m.wildcardExample),
  example('mercy NEAR/10 truth', m.nearExample),
  example('H1254@Vqp', m.lemmaExample, 'wlc'),
  example('logos', m.greekExample, 'sblgnt'),
];

export const syntax = (): Example[] => [
  ...examples().slice(0, -1),
  example('love OR charity', m.syntaxOr),
  example('grace -peace', m.syntaxNot),
  example('(lamb OR sheep) wolf', m.syntaxBrackets),
  example('wom?n s[ai]ng', m.syntaxOneLetter),
  example('Jesus -NEAR/5 Christ', m.syntaxApart),
  example('blessed ... heaven', m.syntaxStretch),
  example('="Lord, Lord"', m.syntaxLiteral),
  example('/\\b(\\w+), \\1\\b/', m.syntaxRegex),
  example('lemma:ברא', m.syntaxLemma, 'wlc'),
];
