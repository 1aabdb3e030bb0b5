import mammoth from 'mammoth';
import type { Bytes } from '../gzip.ts';
import { importProblems } from '../import/problems.ts';

const STYLE_MAP = [
  "p[style-name='Title'] => h1:fresh",
  "p[style-name='Quote'] => blockquote > p:fresh",
  "p[style-name='Intense Quote'] => blockquote > p:fresh",
  'u => u',
];

/** Pictures come as data addresses. The HTML is not safe to put in a page. */
export async function docxToHtml(bytes: Bytes): Promise<string> {
  const { buffer } = bytes.slice();
  // Mammoth asks for one of these names in a browser, and for the other in Node.
  const input = { arrayBuffer: buffer, buffer };
  try {
    return (await mammoth.convertToHtml(input, { styleMap: STYLE_MAP, includeEmbeddedStyleMap: false }))
      .value;
  } catch {
    throw importProblems.damagedPart('word/document.xml');
  }
}
