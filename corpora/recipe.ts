import { readFileSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import type { BookData, TextInfo, UnitDraft } from '#core/text/types.ts';

/** Units by book, in the text's order. */
export type Drafts = Map<string, UnitDraft[]>;

export interface Recipe {
  info: Omit<TextInfo, 'kind' | 'books' | 'revision'>;
  read(): Drafts;
  /** Throws if a count is off. */
  check(books: BookData[]): void;
}

export function readSource(path: string): string {
  return readFileSync(new URL(`../node_modules/${path}`, import.meta.url), 'utf8');
}

export function expectFigure<Value>(what: string, actual: Value, expected: Value): void {
  if (actual !== expected) throw new Error(`${what}: expected ${String(expected)}, found ${String(actual)}`);
}

export const verseCount = (books: BookData[]): number =>
  books.reduce((sum, book) => sum + book.verses.length, 0);

/** For a source that several recipes read. */
export function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

export interface XmlElement {
  name: string;
  attributes: Partial<Record<string, string>>;
  children: (XmlElement | string)[];
}

export function readXml(path: string): XmlElement {
  const open: XmlElement[] = [{ name: '', attributes: {}, children: [] }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [] };
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on('text', (text) => open[open.length - 1].children.push(text));
  parser.on('closetag', () => open.pop());
  parser.write(readSource(path)).close();
  return open[0];
}

/** The outermost elements below `parent` that pass the test, in order. */
export function findAll(parent: XmlElement, test: string | ((element: XmlElement) => boolean)): XmlElement[] {
  const passes = typeof test === 'string' ? (element: XmlElement) => element.name === test : test;
  return parent.children.flatMap((child) => {
    if (typeof child === 'string') return [];
    return passes(child) ? [child] : findAll(child, passes);
  });
}

export function textOf(node: XmlElement | string): string {
  return typeof node === 'string' ? node : node.children.map(textOf).join('');
}
