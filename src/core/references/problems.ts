import { plural } from '../messages.ts';
import { defineProblems } from '../problem.ts';
import { bookName } from './books.ts';

export const referenceProblems = defineProblems('referenceProblems', {
  unreadable: (input: string) => `“${input}” is not a reference. Try “Genesis 1” or “Lev 1:1-13”.`,
  noSuchBook: (text: string, book: string, first: string, last: string) =>
    `${text} does not have ${bookName(book)}. It runs from ${bookName(first)} to ${bookName(last)}.`,
  noSuchChapter: (book: string, count: number) =>
    `${bookName(book)} has ${plural(count, { one: '# chapter', other: '# chapters' })}.`,
  noSuchVerse: (book: string, chapter: number, count: number) =>
    `${bookName(book)} ${chapter} has ${plural(count, { one: '# verse', other: '# verses' })}.`,
  backwards: () => 'This range is empty: it ends before it begins.',
});
