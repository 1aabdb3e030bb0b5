import { rangeToOsis } from '../references/osis.ts';
import { loadRecogniser } from '../references/recognise.ts';

/** The OSIS ranges that a hymn's scripture line names, in its own language or in English. */
export async function rangesOf(scripture: string, language: string): Promise<string[]> {
  if (!scripture.trim()) return [];
  for (const tongue of new Set([language, 'en'])) {
    const recogniser = await loadRecogniser(tongue);
    const references =
      recogniser.parse(scripture) ?? recogniser.find(scripture).map(({ reference }) => reference);
    if (references.length) return references.map((reference) => rangeToOsis(recogniser.toVerses(reference)));
  }
  return [];
}
