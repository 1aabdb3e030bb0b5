import { makeHymn, type Hymn } from '#core/hymns/hymn.ts';
import { blocksOf, settleBlocks } from '#core/hymns/plain-words.ts';
import { rtfToHtml } from '../document/rtf.ts';
import { walkLoosely } from '../loose-markup.ts';
import { splitName } from './book-list.ts';

/** The lines of RTF, with its empty paragraphs, which part the stanzas. */
export function rtfLines(rtf: string): string {
  const PARAGRAPH = '\u2029';
  let text = '';
  walkLoosely(
    rtfToHtml(rtf.replace(/(?<!\\)\\par(?![a-z]) ?/g, '{\\uc0\\u8233 }\\par ')),
    { open: (name) => void (name === 'br' && (text += '\n')), text: (piece) => (text += piece) },
    'html',
  );
  // Some writers make each stanza one paragraph, with line breaks inside.
  return text.replaceAll(PARAGRAPH, text.includes('\n') ? '\n\n' : '\n');
}

/** A line that stands alone at the top is the title. */
export function readPlainHymn(text: string): Hymn {
  const blocks = blocksOf(text);
  const [first] = text.trim().split('\n');
  const hasTitle =
    blocks.length > 1 && blocks[0].lines.length === 1 && first.includes(blocks[0].lines[0].split(' ')[0]);
  return makeHymn({ ...(hasTitle ? splitName(first) : {}), ...settleBlocks(blocks.slice(hasTitle ? 1 : 0)) });
}

/** Short lines in stanzas, with a refrain or with numbers: enough to take a lone file for a hymn. */
export function looksLikeHymn(text: string): boolean {
  const blocks = blocksOf(text);
  const full = blocks.filter(({ lines }) => lines.length > 1);
  if (full.length < 2 || blocks.length > full.length * 2 + 1) return false;
  if (full.some(({ lines }) => lines.length > 16 || lines.some(({ length }) => length > 80))) return false;
  const isRegular = full.every(
    ({ label, lines }) => label && lines.length > 2 && lines.length === full[0].lines.length,
  );
  return isRegular || /^\W*(chorus|refrain|verse 1)\W*$/im.test(text);
}
