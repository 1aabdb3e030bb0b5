import type { TextInfo, Token } from '#core/text/types.ts';
import { INTERLINEAR_LINES, scriptOfText, type Display, type InterlinearLine } from '#core/words/display.ts';
import { numbersOf } from '#core/words/word.ts';
import type { WordTools } from '#formats/typeset/setting.ts';
import { valueOf } from './gematria.ts';
import { describeMorphology, loadGlosser, loadLexicon, transliterate, type LexiconName } from './lexicon.ts';

/** Makes the chosen lines under a word. Hebrew and Greek words without tags get those that their letters give. */
export async function loadAnnotator(display: Display, name: LexiconName): Promise<WordTools['annotate']> {
  const lexicon = await loadLexicon(name);
  const gloss = await loadGlosser(lexicon, display.glossText);
  const headwords = ({ lemma }: Token): string =>
    numbersOf(lemma)
      .map((number) => lexicon[number]?.lemma ?? '')
      .join(' ');
  const lines: Record<InterlinearLine, (word: Token, text: TextInfo) => string> = {
    transliteration: (word) => transliterate(word.text) || transliterate(headwords(word)),
    gloss: ({ lemma }) => gloss(lemma),
    lemma: headwords,
    parsing: ({ morph }) => describeMorphology(morph).join(' + ') || morph,
    strongs: ({ lemma }) => numbersOf(lemma).join(' '),
    value: (word, { language }) => String(valueOf(word.text, language) ?? ''),
  };
  const chosen = INTERLINEAR_LINES.filter((line) => display.lines.includes(line));
  const untagged = chosen.filter((line) => line === 'transliteration' || line === 'value');
  return (word, text) => {
    const shown = word.lemma || word.morph ? chosen : scriptOfText(text.language) === 'latin' ? [] : untagged;
    return shown.map((line) => [line, lines[line](word, text)]);
  };
}
