import { formatNumber, plural } from '#core/messages.ts';
import { defineProblems } from '#core/problem.ts';
import { formatPoint, type Verse } from '#core/references/osis.ts';

export const importProblems = defineProblems('importProblems', {
  inFile: (file: string, cause: string) => `${file}: ${cause}`,
  nothing: () => 'There is nothing here to import.',
  empty: () => 'The file holds no text.',
  unknownFormat: () => 'This is not a kind of file that Lectern can read.',
  pdf: () => 'Lectern does not read PDF files. Copy the text, paste it here and choose “Tidy”.',
  officeFile: () => 'Lectern does not read this Office format. Save the file as docx or CSV first.',
  unexpected: (detail: string) => `The file could not be read, and may be damaged (${detail}).`,
  fileTooLarge: () => 'The file is larger than 200 MB, the limit for one text.',
  archiveTooLarge: () => 'The archive unpacks to more than 1 GB, which is the limit.',
  tooManyEntries: () => 'The archive has more than 50,000 entries, which is the limit.',
  damagedArchive: () => 'The archive is damaged, cut short or protected by a password.',
  protectedBook: () => 'This book is copy-protected, and cannot be read.',
  missingPart: (name: string) => `A part of it is missing: ${name}.`,
  damagedPart: (name: string) => `A part of it is damaged or cut short: ${name}.`,
  cutShort: () => 'The file ends too soon. It may have been cut short.',
  badCharacter: (line: number) =>
    `Line ${line} has a character that could not be read. Mend it, and save the file as UTF-8.`,
  tooDeep: (limit: number) => `The file nests more than ${limit} levels deep, which is the limit.`,
  badXml: (line: number, detail: string) => `The XML is damaged or cut short at line ${line} (${detail}).`,
  badQuotes: (row: number) =>
    `A quotation mark in row ${row} is not closed. The file may have been cut short.`,
  badNumber: (value: string, book: string) =>
    `“${value}” in ${book} is not a chapter or verse number from 0 to 999.`,
  noVerses: () => 'No verses were found in the file.',
  unknownBooks: (names: string) => `No book of the Bible was recognised among these names: ${names}.`,
  locked: (module: string) => `The module ${module} is locked, and Lectern cannot open locked modules.`,
  unknownScheme: (module: string, scheme: string) =>
    `The module ${module} uses the versification ${scheme}, which Lectern does not know.`,
  unknownSetting: (module: string, setting: string) =>
    `The module ${module} has ${setting}, which Lectern does not read.`,
  noRoom: () => 'There is not enough room on this device. Nothing was changed.',
});

export const importWarnings = defineProblems('importWarnings', {
  guessedEncoding: (encoding: string) =>
    `The file does not name its encoding. It was read as ${encoding}; check its accents and letters.`,
  badCharacters: (count: number) =>
    plural(count, { one: '# character could not be read.', other: '# characters could not be read.' }),
  unknownBooks: (names: string) => `These books were not recognised, and are left out: ${names}.`,
  repeatedVerses: (count: number, first: Verse) =>
    `Verse numbers that come again: ${formatNumber(count)}, the first at ${formatPoint(first)}. All their words are kept.`,
  withoutVerses: (names: string) => `These parts belong to no verse, and are left out: ${names}.`,
  afterLastBook: () => 'The words after the last book, such as a glossary, are left out.',
  figuresLeftOut: (count: number) => `Illustrations and sidebars that are left out: ${formatNumber(count)}.`,
  endsEarly: (last: Verse, expected: Verse) =>
    `The text stops at ${formatPoint(last)}, but that book goes on to ${formatPoint(expected)}. The file may have been cut short.`,
  unreadRows: (count: number, first: number) =>
    `Rows that were not understood and are left out: ${formatNumber(count)}. The first is row ${first}.`,
  picturesLeftOut: (count: number) =>
    `Pictures that are left out: ${formatNumber(count)}. Only PNG, JPEG, GIF and WebP that come with the file are kept.`,
  skipped: (names: string) => `These files were passed over: ${names}.`,
});
