import type { Bytes } from '../gzip.ts';
import { importProblems } from '../import/problems.ts';
import type { ReadContext, SourceFile, TextParcel } from '../import/types.ts';
import { localName } from '../xml.ts';
import { resolvePath } from '../zip.ts';
import { readPages } from './html.ts';
import { aboutOf, partElements, partText, type FlatElement } from './package.ts';

const named = (elements: FlatElement[], name: string): FlatElement['attributes'][] =>
  elements.filter((element) => localName(element.name) === name).map(({ attributes }) => attributes);

export async function readEpub([file]: SourceFile[], context: ReadContext): Promise<TextParcel[]> {
  const entries = file.entries ?? new Map<string, Bytes>();
  const root = named(await partElements(entries, 'META-INF/container.xml'), 'rootfile').at(0)?.['full-path'];
  if (!root || !entries.has(root)) throw importProblems.missingPart(root ?? 'META-INF/container.xml');
  const elements = await partElements(entries, root);
  const items = new Map(named(elements, 'item').map((item) => [item.id, item]));
  const paths = named(elements, 'itemref')
    .map(({ idref }) => items.get(idref) ?? {})
    .filter(({ href, properties }) => href && !properties?.includes('nav'))
    .map(({ href = '' }) => resolvePath(root, href));
  const locked = named(await partElements(entries, 'META-INF/encryption.xml'), 'CipherReference');
  if (locked.some(({ URI = '' }) => paths.includes(resolvePath('', URI))))
    throw importProblems.protectedBook();
  const pages = await Promise.all(
    [...new Set(paths)].map(async (path) => ({ path, html: await partText(entries, path) })),
  );
  return readPages(pages, aboutOf(file.name, elements), context, (path) => entries.get(path));
}
