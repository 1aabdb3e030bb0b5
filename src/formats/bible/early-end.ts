import { CANON_NAMES, findCanon } from '#core/references/canons.ts';
import { inBibleOrder, type Verse } from '#core/references/osis.ts';
import type { BookInfo } from '#core/text/types.ts';
import { importWarnings } from '../import/problems.ts';
import type { ReadContext, TextParcel } from '../import/types.ts';

const endOf = ({ id, chapters }: BookInfo): Verse => ({
  book: id,
  chapter: chapters.length,
  verse: chapters.at(-1) ?? 0,
});

/** The earliest verse at which a book ends in a numbering. */
function expectedEnd(book: string, versification: string): Verse | undefined {
  const [scheme, ...exceptions] = versification.split(' ');
  const borrowed = exceptions.filter((one) => one.startsWith(`${book}.`)).map((one) => one.split('=')[1]);
  // SWORD's Septuagint table is the union of several editions, so none of them fills it.
  const schemes = [scheme, ...borrowed, ...(scheme === 'lxx' ? ['kjv', 'hebrew'] : [])];
  return CANON_NAMES.flatMap((name) => findCanon(name) ?? [])
    .filter((canon) => schemes.includes(canon.scheme))
    .flatMap(({ testaments }) => testaments.flat().filter(({ id }) => id === book))
    .map(endOf)
    .sort(inBibleOrder)
    .at(0);
}

/** For formats without an end mark, where a cut shows only in that a file's last book stops short. */
export function warnOfEarlyEnd(
  { info }: TextParcel,
  lastBooks: (string | undefined)[],
  { warn }: ReadContext,
): void {
  if (info.kind !== 'bible') return;
  for (const book of info.books.filter(({ id }) => lastBooks.includes(id))) {
    const [last, expected] = [endOf(book), expectedEnd(book.id, info.versification)];
    if (expected && inBibleOrder(last, expected) < 0) warn(importWarnings.endsEarly(last, expected));
  }
}
