import type { DictionaryInfo } from '#core/text/dictionary.ts';
import type { TextInfo } from '#core/text/types.ts';
import type { Bytes } from '#formats/gzip.ts';

export const schema = { ownTexts: 'id', dictionaries: 'id', textParts: 'id, owner' };

interface Shelved<Info> {
  id: string;
  info: Info;
  /** The bytes of all its parts. */
  size: number;
  addedAt: number;
  changedAt: number;
}

/** An imported text or an edition. */
export type OwnText = Shelved<TextInfo>;
export type OwnDictionary = Shelved<DictionaryInfo>;

/** A packed book, a picture or a block of a dictionary. Its id is `owner/name`. */
export interface TextPart {
  id: string;
  owner: string;
  bytes: Bytes;
  changedAt: number;
}
