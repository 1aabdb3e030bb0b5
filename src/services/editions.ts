/** The user's own editions: copies of a text with changes, and texts written from nothing. */
import type { JobControl } from '#core/job.ts';
import { defineProblems } from '#core/problem.ts';
import { formatPoint, toOsis } from '#core/references/osis.ts';
import { MAX_ROWS, type ResultList } from '#core/results/list.ts';
import type { Difference, Edit } from '#core/text/edit.ts';
import { directionOf, guessLanguage } from '#core/text/language.ts';
import { DOCUMENT_BOOK, type TextInfo } from '#core/text/types.ts';
import { checksum } from '#formats/catalogue.ts';
import type { Bytes } from '#formats/gzip.ts';
import { abbreviate } from '#formats/import/about.ts';
import { ownTexts, textParts } from '#store/own-texts.ts';
import { newId, userDatabase } from '#store/user-database.ts';
import { library } from './library.svelte.ts';
import { loadCatalogue } from './packs.ts';
import { findBook } from './references.ts';
import { shelfPool } from './shelf-pool.ts';
import { orNoRoom, putHolding } from './shelf.ts';

export { DOCUMENT_BOOK, type Edit };

export const editionProblems = defineProblems('editionProblems', {
  noWords: () => 'Write at least one verse.',
  lastVerse: () => 'This is the only verse of its book, so it cannot be removed.',
  changedElsewhere: () =>
    'This edition was changed in another window. Look at it again, and repeat your change.',
});

async function add(info: Omit<TextInfo, 'id'>, parts: Map<string, Bytes>): Promise<string> {
  const id = `own-${newId().slice(0, 8)}`;
  const edition = { ...info, id, abbreviation: abbreviate(info.title), origin: 'edition' as const };
  await orNoRoom(userDatabase.transaction('rw', userDatabase.tables, () => putHolding(edition, parts)));
  await library.changed();
  return id;
}

/** The copy holds all its own words, so it outlives its base. */
export async function copyText(base: TextInfo, title: string): Promise<string> {
  const ids = base.origin
    ? await textParts().where('owner').equals(base.id).primaryKeys()
    : Object.keys((await loadCatalogue()).packs);
  const names = ids.filter((id) => id.startsWith(`${base.id}/`)).map((id) => id.slice(base.id.length + 1));
  const parts = await Promise.all(names.map(async (name) => [name, await library.pack(base, name)] as const));
  return add({ ...base, title, base: base.id, group: undefined }, new Map(parts));
}

/** `book` is a book of the Bible, or `DOCUMENT_BOOK` for a work that is not one. `verses` has a verse a line. */
export async function writeText(title: string, book: string, verses: string): Promise<string> {
  if (!verses.trim()) throw editionProblems.noWords();
  const { pack, info } = await shelfPool.run(({ api }) =>
    api.edit(book, undefined, { kind: 'append', chapter: 1, text: verses }),
  );
  const isDocument = book === DOCUMENT_BOOK;
  return add(
    {
      ...{ title, abbreviation: '', credit: '', licence: '', versification: 'kjv', revision: checksum(pack) },
      kind: isDocument ? 'document' : 'bible',
      language: guessLanguage(verses),
      direction: directionOf(verses),
      books: [isDocument ? { ...info, title } : info],
    },
    new Map([[book, pack]]),
  );
}

export async function editBook(text: TextInfo, book: string, edit: Edit): Promise<void> {
  if (edit.kind !== 'remove' && !edit.text.trim()) throw editionProblems.noWords();
  const before = findBook(text, book) && (await library.pack(text, book));
  const { pack, info } = await shelfPool.run(({ api }) => api.edit(book, before, edit));
  if (!info.chapters.length) throw editionProblems.lastVerse();
  const books = before
    ? text.books.map((other) => (other.id === book ? { ...other, ...info } : other))
    : [...text.books, info];
  const save = async (): Promise<void> => {
    const row = await ownTexts().get(text.id);
    if (row?.info.revision !== text.revision) throw editionProblems.changedElsewhere();
    const changedAt = Date.now();
    await textParts().put({ id: `${text.id}/${book}`, owner: text.id, bytes: pack, changedAt });
    const size = row.size + pack.length - (before?.length ?? 0);
    await ownTexts().put({ ...row, size, changedAt, info: { ...row.info, books, revision: newId() } });
  };
  await orNoRoom(userDatabase.transaction('rw', ownTexts(), textParts(), save)).finally(() =>
    library.changed(),
  );
}

export async function findDifferences(
  text: TextInfo,
  base: TextInfo,
  { signal, onProgress }: JobControl = {},
): Promise<Difference[]> {
  const ids = [...new Set([...text.books, ...base.books].map(({ id }) => id))];
  const found: Difference[][] = [];
  for (const id of ids) {
    const [old, own] = await Promise.all(
      [base, text].map(async (one) => findBook(one, id) && library.pack(one, id)),
    );
    const isSame = old && own && old.length === own.length && old.every((byte, at) => byte === own[at]);
    found.push(isSame ? [] : await shelfPool.run(({ api }) => api.compare(id, old, own), signal));
    onProgress?.(found.length / ids.length);
  }
  return found.flat();
}

export function differenceList(
  text: TextInfo,
  base: TextInfo,
  found: Difference[],
  words: { title: string; place: string },
): ResultList {
  const { language, direction } = text;
  return {
    title: words.title,
    columns: [
      { key: 'place', label: words.place, sortable: true, sortKey: (index) => index },
      { key: 'base', label: base.title, sortable: true },
      { key: 'own', label: text.title, sortable: true },
    ],
    total: found.length,
    length: Math.min(found.length, MAX_ROWS),
    language,
    row(index) {
      const { verse, base: old, own } = found[index];
      const place = verse.book === DOCUMENT_BOOK ? `${verse.chapter}:${verse.verse}` : formatPoint(verse);
      return {
        cells: [place, { text: old, language, direction }, { text: own, language, direction }],
        subject: { text: text.id, ref: toOsis(verse) },
      };
    },
  };
}
