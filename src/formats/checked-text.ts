/** Text for readers outside the import screen, which must not pass over damage in silence either. */
import type { Problem } from '#core/problem.ts';
import { countBadCharacters, decodeText } from './encoding.ts';
import { importProblems, importWarnings } from './import/problems.ts';

export function damageIn(text: string): Problem[] {
  const count = countBadCharacters(text);
  return count ? [importWarnings.badCharacters(count)] : [];
}

export async function decodeWithWarnings(bytes: Uint8Array): Promise<{ text: string; warnings: Problem[] }> {
  const { text, encoding, isGuess } = await decodeText(bytes);
  return {
    text,
    warnings: [...(isGuess ? [importWarnings.guessedEncoding(encoding)] : []), ...damageIn(text)],
  };
}

/** For lists of words to look for, where a damaged word would simply never be found. */
export async function decodeOrRefuse(bytes: Uint8Array): ReturnType<typeof decodeWithWarnings> {
  const { text, warnings } = await decodeWithWarnings(bytes);
  const at = text.indexOf('\ufffd');
  if (at >= 0) throw importProblems.badCharacter(text.slice(0, at).split('\n').length);
  return { text, warnings };
}
