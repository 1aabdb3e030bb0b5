import { directionOf, guessLanguage, languageTagOf } from '#core/text/language.ts';
import type { TextInfo } from '#core/text/types.ts';
import { checksum } from '../catalogue.ts';
import type { Bytes } from '../gzip.ts';
import type { Corrections } from './types.ts';

/** What a file says of itself. */
export interface About {
  file: string;
  title?: string;
  abbreviation?: string;
  language?: string;
  credit?: string;
  licence?: string;
  /** The name of a SWORD versification. */
  canon?: string;
}

export function abbreviate(title: string): string {
  const words = title.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [title];
  const initials = words.slice(0, 5).map((word) => [...word][0]);
  return words.length > 1 ? initials.join('').toUpperCase() : [...words[0]].slice(0, 10).join('');
}

type Described = Omit<TextInfo, 'kind' | 'versification' | 'books' | 'revision'>;

/** Fills in what the file leaves unsaid. `sample` is some of its text. */
export function describe(about: About, sample: string, corrections: Corrections): Described {
  const title = (
    about.title?.trim() || about.file.replace(/^.*\//, '').replace(/(\.[a-z]\w{1,7}){1,2}$/i, '')
  ).slice(0, 200);
  const language = languageTagOf(corrections.language ?? about.language) ?? guessLanguage(sample);
  return {
    id: '',
    title,
    abbreviation:
      about.abbreviation && about.abbreviation.length <= 16 ? about.abbreviation : abbreviate(title),
    language,
    direction: directionOf(sample),
    credit: about.credit ?? '',
    licence: about.licence ?? '',
  };
}

/** Like `checksum`, but four bytes at a time, since a whole Bible passes through it. */
function quickSum(bytes: Bytes): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const whole = bytes.length - (bytes.length % 4);
  let hash = 0;
  for (let at = 0; at < whole; at += 4) {
    hash = Math.imul(hash ^ view.getInt32(at), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return `${hash} ${bytes.length} ${bytes.subarray(whole).join()}`;
}

export const revisionOf = (parts: Map<string, Bytes>): string =>
  checksum(new TextEncoder().encode(Array.from(parts.values(), quickSum).join()));
