import type { JobControl } from '#core/job.ts';
import { defineProblems } from '#core/problem.ts';
import { RecentCache } from '#core/recent-cache.ts';
import { Book } from '#core/text/book.ts';
import type { BookInfo, TextInfo } from '#core/text/types.ts';
import type { Catalogue } from '#formats/catalogue.ts';
import type { Bytes } from '#formats/gzip.ts';
import { decodeBook } from '#formats/pack.ts';
import { loadCatalogue, readPack } from './packs.ts';

export const libraryProblems = defineProblems('libraryProblems', {
  noSuchText: (id: string, known: string[]) =>
    `There is no text “${id}”. The library has ${known.join(', ')}.`,
});

const OPEN_BOOKS = 24;

/** The texts that every tool works on. */
class Library {
  texts = $state.raw<readonly TextInfo[]>([]);
  /** Credits for the data that is not a text. */
  resources = $state.raw<Catalogue['resources']>([]);
  private readonly books = new RecentCache<Book>(OPEN_BOOKS);

  async open(): Promise<void> {
    ({ texts: this.texts, resources: this.resources } = await loadCatalogue());
  }

  find(id: string): TextInfo | undefined {
    return this.texts.find((text) => text.id === id);
  }

  /** Like `find`, but throws a problem that lists what there is. */
  text(id: string): TextInfo {
    const text = this.find(id);
    if (text) return text;
    throw libraryProblems.noSuchText(
      id,
      this.texts.map((known) => known.id),
    );
  }

  /** A book, decoded for use on the page. */
  book(text: TextInfo, bookId: string): Promise<Book> {
    return this.books.get(
      `${text.id}/${text.revision}/${bookId}`,
      async () => new Book(await decodeBook(await this.pack(text, bookId))),
    );
  }

  /** Books as they are stored: small to post to a worker, which reads them with `decodeBook`. */
  packs(
    text: TextInfo,
    books: readonly BookInfo[] = text.books,
    { onProgress }: JobControl = {},
  ): Promise<Bytes[]> {
    let done = 0;
    return Promise.all(
      books.map(async ({ id }) => {
        const pack = await this.pack(text, id);
        onProgress?.(++done / books.length);
        return pack;
      }),
    );
  }

  private pack(text: TextInfo, bookId: string): Promise<Bytes> {
    return readPack(`${text.id}/${bookId}`);
  }
}

export const library = new Library();
