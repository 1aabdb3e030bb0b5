/** The index of what cites each verse. Documents, commentaries, notes and hymns feed it. */
import { ALL_BOOKS } from '#core/references/books.ts';
import { inBibleOrder, parseOsis, rangeToOsis, type Verse, type VerseRange } from '#core/references/osis.ts';
import type { CitationRow } from '#store/tables/citations.ts';
import { userDatabase, userTable } from '#store/user-database.ts';
import { Live } from './live.svelte.ts';

export type CitationKind = 'document' | 'commentary' | 'note' | 'hymn';

export interface Citation {
  /** In KJV numbering. */
  range: VerseRange;
  /** Names the place that cites: a title and section. */
  label: string;
  excerpt: string;
  /** Opens that place. */
  address: string;
  /** Of the excerpt. */
  language?: string;
}

export interface IndexedCitation extends Citation {
  source: string;
  kind: CitationKind;
}

const table = userTable<CitationRow>('citations');

function keysOf({ first, last }: VerseRange): string[] {
  if (first.book !== last.book)
    return ALL_BOOKS.slice(ALL_BOOKS.indexOf(first.book), ALL_BOOKS.indexOf(last.book) + 1);
  return Array.from(
    { length: last.chapter - first.chapter + 1 },
    (_, step) => `${first.book}.${first.chapter + step}`,
  );
}

const fromRow = ({
  source,
  kind,
  range,
  label,
  excerpt,
  address,
  language,
}: CitationRow): IndexedCitation => ({
  ...{ source, label, excerpt, address, language },
  kind: kind as CitationKind,
  range: parseOsis(range) as VerseRange,
});

/** Puts these in place of all that the source cited before, or changes nothing if it fails. */
export function replaceCitations(
  source: string,
  kind: CitationKind,
  citations: readonly Citation[],
): Promise<void> {
  const rows = citations.map(({ range, ...rest }) => ({
    ...rest,
    source,
    kind,
    range: rangeToOsis(range),
    chapters: keysOf(range),
  }));
  return userDatabase.transaction('rw', table, async () => {
    await removeCitations(source);
    await table.bulkAdd(rows);
  });
}

export async function removeCitations(source: string): Promise<void> {
  await table.where('source').equals(source).delete();
}

/** All whose range holds a KJV verse, the narrowest first. */
export async function citationsOf(verse: Verse): Promise<IndexedCitation[]> {
  const rows = await table.where('chapters').anyOf(`${verse.book}.${verse.chapter}`, verse.book).toArray();
  return rows
    .map(fromRow)
    .filter(({ range }) => inBibleOrder(range.first, verse) <= 0 && inBibleOrder(verse, range.last) <= 0)
    .sort((a, b) => inBibleOrder(b.range.first, a.range.first) || inBibleOrder(a.range.last, b.range.last));
}

/** For views. The index fills in the background, so a single look could come too soon. */
export const liveCitations = (verse: Verse): Live<IndexedCitation[]> =>
  new Live(() => citationsOf(verse), []);
