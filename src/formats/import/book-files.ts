import type { SourceFile } from './types.ts';

/** A `gather` for formats with a file for each book: those of one folder make one Bible, until a book comes again. */
export const booksTogether =
  (bookOf: (file: SourceFile) => string | undefined) =>
  (files: SourceFile[]): SourceFile[][] => {
    const bibles: { folder: string; books: Map<string, SourceFile> }[] = [];
    for (const file of files) {
      const book = bookOf(file);
      if (!book) continue;
      const folder = file.name.slice(0, file.name.lastIndexOf('/') + 1);
      const bible = bibles.find((other) => other.folder === folder && !other.books.has(book));
      if (bible) bible.books.set(book, file);
      else bibles.push({ folder, books: new Map([[book, file]]) });
    }
    return bibles.map(({ books }) => [...books.values()]);
  };
