import { scriptOf } from '#core/gematria/systems.ts';
import { exactValue } from '#core/gematria/value.ts';
import { Arguments } from '../arguments.ts';
import { systemOf } from '../letter-arguments.ts';

const LANGUAGES = { hebrew: 'he', greek: 'el', latin: 'en' };

export default async function gematria(input: unknown, options: unknown = {}): Promise<number> {
  const text = new Arguments({ input }).string('input');
  return exactValue(text, await systemOf(new Arguments(options), LANGUAGES[scriptOf(text) ?? 'hebrew']));
}
