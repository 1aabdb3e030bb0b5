/** The commands that need nothing but the text. Saved macros name them by these ids. */
import { nextBookmark } from './bookmarks.ts';
import { addCursor, cursorsAtLineEnds, selectColumn } from './columns.ts';
import type { Edit } from './edit.ts';
import { jumpFootnote, makeFootnote, renumberFootnotes } from './footnotes.ts';
import { changeCase } from './letter-case.ts';
import { renumberLists, setListKind } from './lists.ts';
import { moveParagraph } from './paragraphs.ts';
import { moveSection, numberHeadings, selectSection, shiftSection, unnumberHeadings } from './sections.ts';
import { removeEmptyLines, trimLineStarts, trimSpaces } from './spacing.ts';

export const EDITS = {
  sectionUp: moveSection(-1),
  sectionDown: moveSection(1),
  promote: shiftSection(-1),
  demote: shiftSection(1),
  selectSection,
  paragraphUp: moveParagraph(-1),
  paragraphDown: moveParagraph(1),
  numberHeadings,
  unnumberHeadings,
  listBullets: setListKind('bullets'),
  listNumbers: setListKind('numbers'),
  listTasks: setListKind('tasks'),
  listPlain: setListKind('plain'),
  renumberLists,
  makeFootnote,
  jumpFootnote,
  renumberFootnotes,
  upperCase: changeCase('upper'),
  lowerCase: changeCase('lower'),
  titleCase: changeCase('title'),
  sentenceCase: changeCase('sentence'),
  trimSpaces,
  trimLineStarts,
  joinEmptyLines: removeEmptyLines('repeated'),
  removeEmptyLines: removeEmptyLines('all'),
  selectColumn,
  cursorAbove: addCursor(-1),
  cursorBelow: addCursor(1),
  cursorsAtLineEnds,
  nextBookmark,
} satisfies Record<string, Edit>;
