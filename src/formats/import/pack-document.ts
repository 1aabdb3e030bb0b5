import { loadRecogniser } from '#core/references/recognise.ts';
import { DOCUMENT_BOOK, type UnitDraft } from '#core/text/types.ts';
import { outline } from '../document/outline.ts';
import type { Bytes } from '../gzip.ts';
import { describe, revisionOf, type About } from './about.ts';
import { Linker } from './links.ts';
import { packBooks, sampleOf, titled } from './pack-bible.ts';
import { importProblems } from './problems.ts';
import { encodeJson } from '../pack.ts';
import { MENTIONS_PART, type ReadContext, type TextParcel } from './types.ts';

/** Links and packs the books of a document or a commentary. */
export async function packProse(
  kind: 'document' | 'commentary',
  books: [string, UnitDraft[]][],
  about: About,
  { corrections, progress }: ReadContext,
  versification = 'kjv',
): Promise<TextParcel> {
  const count = books.reduce((sum, [, units]) => sum + units.length, 0);
  if (!count) throw importProblems.empty();
  const described = describe(about, sampleOf(books[0][1], 40).join(' '), corrections);
  const linker = new Linker(
    await loadRecogniser(described.language),
    corrections.versification ?? versification,
  );
  let done = 0;
  for (const [id, units] of books) {
    for (const unit of units) {
      linker.index(id, unit);
      if (++done % 500 === 0) progress(done / count);
    }
  }
  const { parts, infos } = packBooks(books);
  parts.set(MENTIONS_PART, await encodeJson(linker.mentions));
  const numbering = kind === 'commentary' ? (corrections.versification ?? versification) : 'kjv';
  return {
    kind: 'text',
    ...titled({ ...described, kind, versification: numbering, revision: revisionOf(parts), books: infos }),
    ...{ parts, count, mentions: linker.mentions, sample: sampleOf(books[0][1], 2) },
  };
}

export async function packDocument(
  paragraphs: UnitDraft[],
  about: About,
  context: ReadContext,
  pictures = new Map<string, Bytes>(),
): Promise<TextParcel> {
  const { units, title, isNumbered, ...book } = outline(paragraphs, context.corrections);
  const parcel = await packProse(
    'document',
    [[DOCUMENT_BOOK, units]],
    { ...about, title: about.title || title },
    context,
  );
  for (const [name, bytes] of pictures) parcel.parts.set(name, bytes);
  if (parcel.info.kind === 'document') {
    Object.assign(parcel.info.books[0], book, { title: parcel.title });
    parcel.info.isNumbered = isNumbered;
  }
  return parcel;
}
