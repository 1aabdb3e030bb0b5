import { Book } from '#core/text/book.ts';
import { buildBook, describeBook } from '#core/text/build-book.ts';
import { applyEdit, differences, draftsOf, type Difference, type Edit } from '#core/text/edit.ts';
import type { BookInfo, TextInfo } from '#core/text/types.ts';
import { bookAsOsis, bookAsText, osisFrame } from '#formats/export-text.ts';
import type { Bytes } from '#formats/gzip.ts';
import { decodeBook, storeBook } from '#formats/pack.ts';
import { expose } from './bridge.ts';

const open = async (pack: Bytes | undefined): Promise<Book | undefined> =>
  pack && new Book(await decodeBook(pack));

const api = {
  async edit(id: string, pack: Bytes | undefined, edit: Edit): Promise<{ pack: Bytes; info: BookInfo }> {
    const before = await open(pack);
    const book = buildBook(id, applyEdit(before ? draftsOf(before) : [], edit));
    return { pack: storeBook(book), info: describeBook(book) };
  },

  async compare(id: string, base: Bytes | undefined, own: Bytes | undefined): Promise<Difference[]> {
    return differences(id, await open(base), await open(own));
  },

  async write(
    info: TextInfo,
    packs: Bytes[],
    format: 'osis' | 'text',
    onProgress: (fraction: number) => void,
  ): Promise<Blob> {
    const [opening, closing] = format === 'osis' ? osisFrame(info) : ['', ''];
    const books = [];
    for (const pack of packs) {
      books.push((format === 'osis' ? bookAsOsis : bookAsText)(info, new Book(await decodeBook(pack))));
      onProgress(books.length / packs.length);
    }
    return new Blob([opening, ...books, closing], {
      type: format === 'osis' ? 'application/xml' : 'text/plain',
    });
  },
};

export type ShelfApi = typeof api;
expose(api);
