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
const isPlain = (file: SourceFile): boolean => file.bytes.length < LONGEST_WORDS && (isRtf(file) || /\.txt$/i.test(file.name));
const isMusic = (file: SourceFile): boolean => !!(songFormat(file) ?? mediaKind(file));
const isList = ({ name, head }: SourceFile): boolean =>
  /^hira\.txt$/i.test(baseName(name)) || (/\.[ct]sv$/i.test(name) && /\b(title|titre|titel)\b/i.test(head.slice(0, 400)));
const isInHymnFolder = ({ name }: SourceFile): boolean => /(^|\/)(paroles?|lyrics|hymn(s|al|book)?|cantiques)(\.zip)?\//i.test(name);

function isSame(a: Partial<Hymn>, b: Partial<Hymn>): boolean {
  const [numbers, titles] = [a.number && b.number, a.title && b.title];
  return Boolean(numbers || titles) && (!numbers || digitsOf(a.number) === digitsOf(b.number)) && (!titles || keyOf(a.title) === keyOf(b.title));
}

async function planBook(folder: string, files: SourceFile[]): Promise<HymnPlan[]> {
  const lists = files.filter(isList);
  const texts = await Promise.all(lists.map(({ bytes }) => decodeText(bytes)));
  const rows = texts.flatMap(({ text }) => readBookList(cleanLines(text)));
  const book = baseName(folder).replace(/\.zip$/i, '');
  const themes = files.filter(({ name }) => lists.length && /^theme\.txt$/i.test(baseName(name)));
  const named = files
    .filter((file) => !lists.includes(file) && !themes.includes(file) && (isMusic(file) || isPlain(file)))
    .map((file) => ({ file, name: splitName(stemOf(file.name)) }));
  const plans: HymnPlan[] = [];
  // Full names go first, so that a bare number and a bare title can both find them.
  for (const { file, name } of named.toSorted((a, b) => Number(!a.name.number || !a.name.title) - Number(!b.name.number || !b.name.title))) {
    const row = rows.find((one) => name.number && digitsOf(one.number) === digitsOf(name.number)) ?? rows.find((one) => isSame(one, name));
    const plan = plans.find((one) => (row ? one.listed === row : isSame(one.named, name)));
    if (plan) plan.files.push(file);
    else plans.push({ files: [file], named: { ...name, book }, listed: row ?? {}, lists: [], unmatched: [] });
  }
  const sure = plans.filter((plan) => plan.files.some((file) => isMusic(file) || isInHymnFolder(file)) || rows.includes(plan.listed));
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
  const books = [...folders].filter(([, inside]) => inside.some((file) => isMusic(file) || isInHymnFolder(file) || (isList(file) && inside.length > 1)));
  return (await Promise.all(books.map(([folder, inside]) => planBook(folder, inside)))).flat();
}
