/** Tells the files of a hymn book apart. It loads with every import, so it reads nothing. */
import type { MediaKind } from '#core/hymns/hymn.ts';
import type { SourceFile } from '../import/types.ts';
import { rootName } from '../xml.ts';

export type SongFormat = 'abc' | 'xml' | 'mxl' | 'chordpro';

const MEDIA: [MediaKind, RegExp][] = [
  ['midi', /\.(midi?|kar)$/i],
  ['audio', /\.(mp3|wav|ogg|oga|opus|m4a|aac|flac|wma|weba)$/i],
  ['video', /\.(mp4|m4v|webm|mov|ogv|avi|mpe?g|wmv|mkv)$/i],
  ['slides', /\.(pptx?|ppsx?|odp)$/i],
];
/** The folders into which a book sorts its files. */
const SORTING_FOLDER =
  /^(paroles?|musiques?|diapos?|vid[eé]os?|words|lyrics|music|audio|slides|scores?|abc|midi?|mp3)$/i;

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const stemOf = (path: string): string =>
  baseName(path)
    .replace(/\.[a-z][a-z\d]{1,7}$/i, '')
    .normalize();
export const mediaKindOf = (name: string): MediaKind | undefined =>
  MEDIA.find(([, pattern]) => pattern.test(name))?.[0];
export const isRtf = ({ head }: SourceFile): boolean => head.trimStart().startsWith('{\\rtf');

export const mediaKind = ({ name, bytes }: SourceFile): MediaKind | undefined =>
  String.fromCharCode(...bytes.subarray(0, 4)) === 'MThd'
    ? 'midi'
    : bytes.length
      ? mediaKindOf(name)
      : undefined;

/** The folder of the book that a file is in. */
export function bookFolder(path: string): string {
  const folders = path.split('/').slice(0, -1);
  return (SORTING_FOLDER.test(folders.at(-1) ?? '') ? folders.slice(0, -1) : folders).join('/');
}

export function songFormat({ name, head, entries }: SourceFile): SongFormat | undefined {
  if (entries) return /\.mxl$/i.test(name) ? 'mxl' : undefined;
  const root = rootName(head);
  if (root) return /^(song|score-partwise|score-timewise)$/.test(root) ? 'xml' : undefined;
  if (/\.(md|markdown)$/i.test(name)) return undefined;
  if (/^\s*X:\s*\d/m.test(head) && /^\s*K:/m.test(head)) return 'abc';
  if (/\.abc$/i.test(name) && /^\s*[XTK]:/m.test(head)) return 'abc';
  const hasDirective = /^\s*\{\s*((title|t)\s*:[^"}]|(soc|sov|start_of_\w+)\s*[:}])/im.test(head);
  return hasDirective || (head.trim() && /\.(cho|chopro|chordpro|crd)$/i.test(name)) ? 'chordpro' : undefined;
}
