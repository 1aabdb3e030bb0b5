import { squeeze } from '../import/composer.ts';
import { walkLoosely } from '../loose-markup.ts';
import type { Attributes } from '../xml.ts';
import { resolvePath } from '../zip.ts';

/** A page of a document. Its path is what its links and pictures count from. */
export interface Page {
  path: string;
  html: string;
}

/** Elements are known by their number, counted through all the pages. */
export interface Footnotes {
  /** The text of the note that each call stands for. */
  calls: Map<number, string>;
  bodies: Set<number>;
}

interface Block {
  element: number;
  /** Its share of the list of all texts. */
  from: number;
  to: number;
}

const CALL_TEXT = /^[[(]?(\d{1,4}|[*†‡]+|[a-z]|[ivx]+)[\])]?$/;
const HOLDS_NOTE = /^(p|li|div|aside|dd|td|section)$/;

function targetOf(path: string, href: string): string {
  const [file, fragment] = href.split('#');
  return `${file ? resolvePath(path, file) : path}#${fragment}`;
}

/** Finds footnotes as converters write them: a short raised or labelled link to a later block. */
export function findFootnotes(pages: Page[]): Footnotes {
  const texts: string[] = [];
  const targets = new Map<string, Block>();
  const candidates: { element: number; target: string }[] = [];
  const blocks: Block[] = [];
  let [elements, raised, raisedSoFar] = [0, 0, 0];

  for (const { path, html } of pages) {
    const link = (element: number, attributes: Attributes): (() => void) => {
      const { href = '', role, class: classes } = attributes;
      const [from, raisedBefore] = [texts.length, raisedSoFar];
      const isLabelled = /noteref|footnote-?ref|#_?(ftn|edn|fn|(sd)?(foot|end)note)/i.test(
        `${attributes['epub:type']} ${role} ${classes} ${href}`,
      );
      return () => {
        const isShort = texts.length - from < 9 && CALL_TEXT.test(texts.slice(from).join('').trim());
        if (isShort && (isLabelled || raised || raisedSoFar > raisedBefore))
          candidates.push({ element, target: targetOf(path, href) });
        // The sign that leads back from a note is no part of it.
        if (isShort || /^\s*[↑↩^]/.test(texts.at(from) ?? '')) texts.fill('', from);
      };
    };
    const open = (name: string, attributes: Attributes): (() => void) | undefined => {
      const element = elements++;
      const block = HOLDS_NOTE.test(name) ? { element, from: texts.push(' '), to: 0 } : undefined;
      if (block) blocks.push(block);
      const [id, holder] = [attributes.id ?? attributes.name, blocks.at(-1)];
      if (id && holder) targets.set(`${path}#${id}`, holder);
      if (block) return () => void ((block.to = texts.length), blocks.pop());
      if (name === 'br') texts.push(' ');
      if (name === 'a' && attributes.href?.includes('#')) return link(element, attributes);
      if (name !== 'sup') return undefined;
      [raised, raisedSoFar] = [raised + 1, raisedSoFar + 1];
      return () => void raised--;
    };
    walkLoosely(html, { open, text: (text) => texts.push(text) }, 'html');
  }

  const footnotes: Footnotes = { calls: new Map(), bodies: new Set() };
  for (const { element, target } of candidates) {
    const body = targets.get(target);
    if (!body || body.element < element) continue;
    footnotes.calls.set(element, squeeze(texts.slice(body.from, body.to).join('')).replace(/^\. /, ''));
    footnotes.bodies.add(body.element);
  }
  return footnotes;
}
