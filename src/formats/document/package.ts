/** What docx, odt and EPUB share: XML files in a zip. */
import { decodeText } from '../encoding.ts';
import type { Bytes } from '../gzip.ts';
import type { About } from '../import/about.ts';
import { importProblems } from '../import/problems.ts';
import { walkXml, type Attributes } from '../xml.ts';

export async function partText(entries: Map<string, Bytes>, path: string): Promise<string> {
  const bytes = entries.get(path);
  if (!bytes) throw importProblems.missingPart(path);
  return (await decodeText(bytes)).text;
}

export interface FlatElement {
  name: string;
  attributes: Attributes;
  text: string;
}

/** All the elements of a small XML part, in order; none if the part is absent. */
export async function partElements(entries: Map<string, Bytes>, path: string): Promise<FlatElement[]> {
  const elements: FlatElement[] = [];
  const open: FlatElement[] = [];
  if (!entries.has(path)) return elements;
  walkXml(await partText(entries, path), {
    open(name, attributes) {
      const element = { name, attributes, text: '' };
      elements.push(element);
      open.push(element);
      return () => open.pop();
    },
    text(text) {
      if (open.length) open[open.length - 1].text += text;
    },
  });
  return elements;
}

/** Reads Dublin Core fields. */
export function aboutOf(file: string, elements: FlatElement[]): About {
  const field = (name: string): string | undefined =>
    elements.find((element) => element.name === `dc:${name}`)?.text.trim() || undefined;
  return {
    file,
    title: field('title'),
    language: field('language'),
    credit: field('creator'),
    licence: field('rights'),
  };
}

/** Collects footnotes while HTML is written, in the form that the HTML reader finds again. */
export class NoteList {
  private readonly notes: string[] = [];

  /** Returns the call to put in the text. */
  add(html: string): string {
    const number = this.notes.push(html);
    return `<sup><a href="#footnote-${number}">${number}</a></sup>`;
  }

  get html(): string {
    const items = this.notes.map((note, index) => `<li id="footnote-${index + 1}">${note}</li>`);
    return items.length ? `<ol>${items.join('')}</ol>` : '';
  }
}
