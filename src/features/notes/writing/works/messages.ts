import { defineMessages, plural } from '#ui/language.ts';

export const workMessages = defineMessages('works', {
  title: 'Bibliography',
  about:
    'Type { in a note to cite a work, as in {Taylor 2024}. An exported note has the full form the first time, the short form later, and a list of the cited works.',
  none: 'No works yet',
  add: 'Add a work',
  import: 'Import BibTeX…',
  filter: 'Find a work',
  more: (count: number) =>
    plural(count, { one: 'One more work is not shown.', other: '# more works are not shown.' }),
  added: (count: number) => plural(count, { one: '# work was added.', other: '# works were added.' }),
  known: (count: number) => plural(count, { one: '# was here already.', other: '# were here already.' }),
  faults: (entries: string) => `These entries are damaged, and may be missing or incomplete: ${entries}`,
  repeated: (keys: string) => `More than one work has these keys: ${keys}. Give each its own.`,
  keyTaken: 'Another work has this key.',
  badKey: 'A key cannot hold braces.',
  key: 'Key',
  keyHint: 'Usually the surname and the year. Left empty, it is made of them.',
  authors: 'Authors',
  authorsHint: 'Surname first, parted by semicolons: Calvin, John; Luther, Martin',
  workTitle: 'Title',
  shortTitle: 'Short title',
  container: 'In (journal or volume)',
  details: 'Place, publisher, pages',
  year: 'Year',
  citations: 'Citations',
  cited: (count: number) =>
    plural(count, { one: 'This note cites # work.', other: 'This note cites # works.' }),
  unknown: (keys: string) => `No work has these keys: ${keys}.`,
  compileHint: 'Exporting compiles the citations by itself, and leaves the keys in the note.',
  copyCompiled: 'Copy the compiled text',
  compileHere: 'Compile in the note itself',
});
