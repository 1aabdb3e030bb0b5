import { damageIn } from '../checked-text.ts';
import type { Bytes } from '../gzip.ts';
import type { About } from '../import/about.ts';
import { Composer } from '../import/composer.ts';
import { packDocument } from '../import/pack-document.ts';
import { importWarnings } from '../import/problems.ts';
import type { ReadContext, TextParcel } from '../import/types.ts';
import { walkLoosely } from '../loose-markup.ts';
import type { Attributes, Close } from '../xml.ts';
import { resolvePath } from '../zip.ts';
import { HtmlMarkup } from './html-markup.ts';
import { findFootnotes, type Page } from './html-notes.ts';
import { Pictures } from './pictures.ts';

/** Every document format with layout is turned into HTML, and read here. `find` gives a picture by its path. */
export async function readPages(
  pages: Page[],
  about: About,
  context: ReadContext,
  find: (path: string) => Bytes | undefined = context.sibling,
): Promise<TextParcel[]> {
  const { calls, bodies } = findFootnotes(pages);
  const out = new Composer();
  const markup = new HtmlMarkup(out);
  const pictures = new Pictures();
  let elements = 0;
  for (const { path, html } of pages) {
    const open = (name: string, attributes: Attributes): Close | undefined => {
      const element = elements++;
      const note = calls.get(element);
      if (note) out.after({ kind: 'note', text: note });
      if (note !== undefined || bodies.has(element)) return out.capture();
      if (name === 'html') about.language ??= attributes.lang ?? attributes['xml:lang'];
      if (name === 'title') return out.capture((title) => (about.title ??= title));
      if (name !== 'img' && name !== 'image') return markup.open(name, attributes);
      const source = attributes.src ?? attributes['xlink:href'] ?? '';
      const picture = pictures.add(source, (link) => find(resolvePath(path, link)));
      return void (picture && out.picture(picture, attributes.alt ?? ''));
    };
    walkLoosely(html, { open, text: (text) => markup.text(text) }, 'html');
    out.block();
  }
  damageIn(pages.map(({ html }) => html).join('')).forEach(context.warn);
  if (pictures.leftOut) context.warn(importWarnings.picturesLeftOut(pictures.leftOut));
  return [await packDocument(out.finish(), about, context, pictures.kept)];
}
