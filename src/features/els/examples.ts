import { makeAddress, type AddressParams } from '#services/addresses.ts';
import type { Example } from '#ui/example.ts';
import { elsMessages as m } from './messages.ts';

function example(word: string, description: string, params: AddressParams): Example {
  const address = makeAddress('els', { text: 'koren', ...params, word });
  return { sample: word, language: params.text ? 'en' : 'he', description, address };
}

export const examples = (): Example[] => [
  example('תורה', m.torahExample, { range: 'Gen', min: 48, max: 51 }),
  example('אהרן', m.aaronExample, { range: 'Lev.1.1-Lev.1.13' }),
  example('ישראל', m.israelExample, {}),
  example('shepherd', m.englishExample, { text: 'kjv', range: 'John' }),
];
