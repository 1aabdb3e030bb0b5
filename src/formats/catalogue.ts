import type { DictionaryInfo } from '#core/text/dictionary.ts';
import type { TextInfo } from '#core/text/types.ts';

export interface PackEntry {
  /** Holds the checksum, so a changed pack has a new name. */
  file: string;
  size: number;
  checksum: string;
}

/** What a build ships. Packs are named `kjv/Gen`, `strongs/hebrew`, `crossrefs/Gen`. */
export interface Catalogue {
  texts: TextInfo[];
  /** From corpora/local. */
  dictionaries?: DictionaryInfo[];
  resources: { title: string; credit: string; licence: string }[];
  packs: Record<string, PackEntry>;
}

/** FNV-1a. It notices damage, not forgery, and unlike WebCrypto it also works on a plain-HTTP host. */
export function checksum(bytes: Uint8Array): string {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < bytes.length; index++) hash = Math.imul(hash ^ bytes[index], 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

export function isIntact(bytes: unknown, entry: PackEntry): boolean {
  return bytes instanceof Uint8Array && bytes.length === entry.size && checksum(bytes) === entry.checksum;
}
