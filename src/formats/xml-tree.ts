/** For small files, which are easier to read as a tree. */
import { localName, walkXml, type Attributes } from './xml.ts';

export interface XmlElement {
  name: string;
  attributes: Attributes;
  content: (XmlElement | string)[];
}

export function readXmlTree(xml: string): XmlElement {
  const path: XmlElement[] = [{ name: '', attributes: {}, content: [] }];
  walkXml(xml, {
    open(name, attributes) {
      const element = { name: localName(name), attributes, content: [] };
      path[path.length - 1].content.push(element);
      path.push(element);
      return () => path.pop();
    },
    text: (text) => path[path.length - 1].content.push(text),
  });
  return childrenOf(path[0])[0];
}

export const childrenOf = ({ content }: XmlElement): XmlElement[] =>
  content.filter((item) => typeof item !== 'string');

/** The elements at a path such as `properties/titles/title`. */
export const select = (from: XmlElement, path: string): XmlElement[] =>
  path
    .split('/')
    .reduce((found, name) => found.flatMap(childrenOf).filter((child) => child.name === name), [from]);

export const textOf = (item: XmlElement | string): string =>
  typeof item === 'string' ? item : item.content.map(textOf).join('');

export const textsAt = (from: XmlElement, path: string): string[] =>
  select(from, path)
    .map((element) => textOf(element).replace(/\s+/g, ' ').trim())
    .filter(Boolean);

export const textAt = (from: XmlElement, path: string): string => textsAt(from, path).at(0) ?? '';
