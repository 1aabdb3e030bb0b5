/** Sorts files into hymns, matching words, music, video and slides by name or number. */
import type { Hymn } from '#core/hymns/hymn.ts';
import { fold } from '#core/text/fold.ts';
import { cleanLines, decodeText } from '../encoding.ts';
import type { SourceFile } from '../import/types.ts';
import { readBookList, splitName } from './book-list.ts';
import { baseName, bookFolder, isRtf, mediaKind, songFormat, stemOf } from './file-kinds.ts';

export interface HymnPlan {
  files: SourceFile[];
  /** From the names of its folder and files. A file's own facts come before these. */
  named: Partial<Hymn>;
  /** From the book's spreadsheet. These come before a file's own. */
  listed: Partial<Hymn>;
  /** The first plan of a book also holds its lists, and tells of their rows that match no file. */
  lists: SourceFile[];
  unmatched: string[];
}

const LONGEST_WORDS = 200_000;
const keyOf = (text = ''): string => fold(text).replace(/[^\p{L}\p{M}\p{N}]/gu, '');
const digitsOf = (number = ''): string => number.toLowerCase().replace(/^\D*0*/, '');
const isPlain = (file: SourceFile): boolean =>
  file.bytes.length < LONGEST_WORDS && (isRtf(file) || /\.txt$/i.test(file.name));
const isMusic = (file: SourceFile): boolean => !!(songFormat(file) ?? mediaKind(file));
const isList = ({ name, head }: SourceFile): boolean =>
  /^hira\.txt$/i.test(baseName(name)) ||
  (/\.[ct]sv$/i.test(name) && /\b(title|titre|titel)\b/i.test(head.slice(0, 400)));
const isInHymnFolder = ({ name }: SourceFile): boolean =>
  /(^|\/)(paroles?|lyrics|hymn(s|al|book)?|cantiques)(\.zip)?\//i.test(name);

/** A number and a title as they are compared; either may be empty. */
type NameKey = [number: string, title: string];
const nameKey = ({ number, title }: Partial<Hymn>): NameKey => [digitsOf(number), keyOf(title)];
const isSame = (a: NameKey, b: NameKey): boolean =>
  a.some((part, at) => part && part === b[at]) && a.every((part, at) => !part || !b[at] || part === b[at]);

async function rowsOf({ bytes }: SourceFile): Promise<Partial<Hymn>[]> {
  try {
    return readBookList(cleanLines((await decodeText(bytes)).text));
  } catch {
    // Left unclaimed, it is reported by whichever importer takes it next.
    return [];
  }
}

async function planBook(folder: string, files: SourceFile[]): Promise<HymnPlan[]> {
  const lists = files.filter(isList);
  const rows = (await Promise.all(lists.map(rowsOf))).flat();
  const rowKeys = rows.map(nameKey);
  const book = baseName(folder).replace(/\.zip$/i, '');
  const themes = files.filter(({ name }) => lists.length && /^theme\.txt$/i.test(baseName(name)));
  const named = files
    .filter((file) => !lists.includes(file) && !themes.includes(file) && (isMusic(file) || isPlain(file)))
    .map((file) => ({ file, name: splitName(stemOf(file.name)) }));
  const plans: HymnPlan[] = [];
  const planKeys: NameKey[] = [];
  // Full names go first, so that a bare number and a bare title can both find them.
  for (const { file, name } of named.toSorted(
    (a, b) => Number(!a.name.number || !a.name.title) - Number(!b.name.number || !b.name.title),
  )) {
    const key = nameKey(name);
    const byNumber = rowKeys.findIndex(([number]) => number && number === key[0]);
    const place = byNumber < 0 ? rowKeys.findIndex((other) => isSame(other, key)) : byNumber;
    const row = place < 0 ? undefined : rows[place];
    const plan = plans.find((one, at) => (row ? one.listed === row : isSame(planKeys[at], key)));
    if (plan) plan.files.push(file);
    else {
      plans.push({ files: [file], named: { ...name, book }, listed: row ?? {}, lists: [], unmatched: [] });
      planKeys.push(key);
    }
  }
  const isSign = (file: SourceFile): boolean =>
    (isMusic(file) && mediaKind(file) !== 'slides') || isInHymnFolder(file);
  const sure = plans.filter((plan) => plan.files.some(isSign) || rows.includes(plan.listed));
  if (sure.length) {
    const unmatched = rows.filter((row) => !sure.some(({ listed }) => listed === row));
    if (unmatched.length < rows.length) sure[0].lists = [...lists, ...themes];
    sure[0].unmatched = unmatched.map(({ number, title }) => `${number} ${title}`.trim());
  }
  return sure;
}

export async function planHymns(files: SourceFile[]): Promise<HymnPlan[]> {
  const folders = new Map<string, SourceFile[]>();
  for (const file of files) {
    const folder = bookFolder(file.name);
    if (!folders.get(folder)?.push(file)) folders.set(folder, [file]);
  }
  const books = [...folders].filter(([, inside]) =>
    inside.some((file) => isMusic(file) || isInHymnFolder(file) || (isList(file) && inside.length > 1)),
  );
  return (await Promise.all(books.map(([folder, inside]) => planBook(folder, inside)))).flat();
}
