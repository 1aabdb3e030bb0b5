import { SaxesParser } from 'saxes';
import { importProblems } from './import/problems.ts';
import type { Piece } from './text-stream.ts';

export type Attributes = Partial<Record<string, string>>;
/** Runs when an element ends. */
export type Close = () => void;

export interface MarkupHandler {
  open(name: string, attributes: Attributes): Close | undefined;
  text(text: string): void;
}

export const MAX_DEPTH = 200;
const PROGRESS_STEP = 0.04;

export const closeAll =
  (...closers: (Close | undefined)[]): Close =>
  () =>
    closers.forEach((close) => close?.());

/** Entities that a DOCTYPE declares are never expanded. */
function parserFor(handler: MarkupHandler): SaxesParser {
  const parser = new SaxesParser();
  const closers: (Close | undefined)[] = [];
  parser.ENTITIES.nbsp = '\u00a0';
  parser.on('opentag', ({ name, attributes }) => {
    if (closers.length >= MAX_DEPTH) throw importProblems.tooDeep(MAX_DEPTH);
    closers.push(handler.open(name, attributes));
  });
  parser.on('closetag', () => closers.pop()?.());
  parser.on('text', (text) => handler.text(text));
  parser.on('cdata', (text) => handler.text(text));
  parser.on('error', ({ message }) => {
    throw importProblems.badXml(parser.line, message.replace(/^\d+:\d+: |\.$/g, ''));
  });
  return parser;
}

/** Walks well-formed XML without building a tree. */
export function walkXml(xml: string, handler: MarkupHandler): void {
  parserFor(handler).write(xml.trimStart()).close();
}

/** The same, as the text arrives. */
export async function streamXml(
  pieces: AsyncIterable<Piece>,
  handler: MarkupHandler,
  progress: (fraction: number) => void,
): Promise<void> {
  const parser = parserFor(handler);
  let [hasBegun, reported] = [false, 0];
  for await (const { text, fraction } of pieces) {
    parser.write(hasBegun ? text : text.trimStart());
    hasBegun ||= /\S/.test(text);
    if (fraction > reported + PROGRESS_STEP) progress((reported = fraction));
  }
  parser.close();
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The name of the first element, in lower case and without its prefix, if the text opens as XML does. */
export function rootName(head: string): string | undefined {
  const rest = head.replace(/<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^>[]*(?:\[[^\]]*\])?\s*>/gi, '');
  return /^\s*<(?:\w+:)?([\w-]+)/.exec(rest)?.[1].toLowerCase();
}
