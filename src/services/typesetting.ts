import { NEW_TESTAMENT_BOOKS } from '#core/references/books.ts';
import { rangeToOsis } from '#core/references/osis.ts';
import type { Mark, TextInfo } from '#core/text/types.ts';
import type { Display } from '#core/words/display.ts';
import type { WordTools } from '#formats/typeset/setting.ts';

export { morphemesOf, numbersOf, wordsOf } from '#core/words/word.ts';
export { hasParagraphs, rowsHtml } from '#formats/typeset/rows-html.ts';
export type { WordTools };

export async function linkFinder(texts: readonly TextInfo[]): Promise<NonNullable<WordTools['findLinks']>> {
  const { loadRecogniser } = await import('#core/references/recognise.ts');
  const recognisers = new Map(
    await Promise.all(texts.map(async ({ language }) => [language, await loadRecogniser(language)] as const)),
  );
  return (words, { language }) =>
    (recognisers.get(language)?.find(words) ?? []).map(({ from, to, reference }): Mark => ({
      kind: 'link',
      from,
      to,
      text: rangeToOsis(reference),
    }));
}

/** Loads what a display needs for one book of some texts, and no more: the usual one needs nothing. */
export async function loadWordTools(
  display: Display,
  texts: readonly TextInfo[],
  book: string,
): Promise<WordTools> {
  const tools: WordTools = {};
  const { differences, transliteration, interlinear } = display;
  if (transliteration) tools.transliterate = (await import('#core/words/transliterate.ts')).transliterate;
  if (interlinear) {
    const { loadAnnotator } = await import('./interlinear.ts');
    tools.annotate = await loadAnnotator(display, NEW_TESTAMENT_BOOKS.includes(book) ? 'greek' : 'hebrew');
  }
  if (differences !== 'off') {
    const { differingWords } = await import('#core/words/differences.ts');
    tools.compare = (ours, theirs) => differingWords(ours, theirs, differences);
  }
  const own = texts.filter(({ origin, kind }) => origin ?? kind !== 'bible');
  if (own.length) {
    const [findVerses, { findCitedParagraphs }] = await Promise.all([
      linkFinder(own),
      import('./paragraph-citations.ts'),
    ]);
    tools.findLinks = (words, text) =>
      [...findVerses(words, text), ...findCitedParagraphs(words)].sort((a, b) => a.from - b.from);
  }
  return tools;
}
