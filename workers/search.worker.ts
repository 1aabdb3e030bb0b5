import { bookOfPasted } from '#core/concordance/pasted.ts';
import type { StudySettings } from '#core/concordance/settings.ts';
import { Study } from '#core/concordance/study.ts';
import { RecentCache } from '#core/recent-cache.ts';
import { withApparatus } from '#core/search/apparatus.ts';
import { buildIndex } from '#core/search/build-index.ts';
import {
  countInText,
  findAndList,
  findReferences,
  type ListingOptions,
  type SearchRequest,
} from '#core/search/findings.ts';
import type { IndexData } from '#core/search/index-data.ts';
import type { Headwords } from '#core/search/tags.ts';
import type { Corpus } from '#core/search/terms.ts';
import { TextIndex } from '#core/search/text-index.ts';
import type { BookData } from '#core/text/types.ts';
import type { Bytes } from '#formats/gzip.ts';
import { decodeBook } from '#formats/pack.ts';
import { expose } from './bridge.ts';

/** A text of the library, or a loose one that comes with its `body`. */
export interface Source {
  id: string;
  revision: string;
  language: string;
  isBible?: boolean;
  hasApparatus?: boolean;
  body?: string;
}

export interface Needs {
  books?: boolean;
  headwords?: boolean;
}

/** The page does the reading and storing, and the worker asks for what it lacks. */
export interface Supplier {
  packs(source: Source): Promise<Bytes[]>;
  cachedIndex(source: Source): Promise<IndexData | undefined>;
  cacheIndex(source: Source, data: IndexData): Promise<void>;
  headwords(): Promise<Headwords>;
}

const indexes = new RecentCache<TextIndex>(16);
const shelves = new RecentCache<BookData[]>(2);
let supplier: Supplier;
let headwords: Headwords | undefined;
let corpus: Corpus;

const keyOf = ({ id, revision, hasApparatus = false }: Source): string => [id, revision, hasApparatus].join();

const booksOf = (source: Source): Promise<BookData[]> =>
  shelves.get(keyOf(source), async () => {
    if (source.body !== undefined) return [bookOfPasted(source.body)];
    const books = await Promise.all((await supplier.packs(source)).map(decodeBook));
    return source.hasApparatus ? books.map(withApparatus) : books;
  });

const indexOf = (source: Source): Promise<TextIndex> =>
  indexes.get(keyOf(source), async () => {
    const isLoose = source.body !== undefined;
    const cached = isLoose ? undefined : await supplier.cachedIndex(source);
    const data = cached ?? buildIndex(await booksOf(source));
    if (!cached && !isLoose) await supplier.cacheIndex(source, data);
    return new TextIndex(data);
  });

/** `connect` comes first, and `open` before each of the others. */
const api = {
  connect(given: Supplier): void {
    supplier = given;
  },

  async open(source: Source, needs: Needs): Promise<void> {
    const index = await indexOf(source);
    if (needs.headwords && index.lemmas) headwords ??= await supplier.headwords();
    const books = needs.books ? await booksOf(source) : undefined;
    corpus = { index, books, headwords, language: source.language, isBible: source.isBible };
  },

  references: (request: SearchRequest, limit: number) => findReferences(corpus, request, limit),
  list: (request: SearchRequest, options: ListingOptions) => findAndList(corpus, request, options),
  count: (request: SearchRequest) => countInText(corpus, request),

  study(settings: StudySettings, question: keyof Study, args: unknown[]): unknown {
    const study = new Study(corpus, settings);
    return (study[question] as (...args: unknown[]) => unknown).apply(study, args);
  },
};

export type SearchApi = typeof api;
expose(api);
