import type { Bytes } from '../gzip.ts';
import { revisionOf } from '../import/about.ts';

/** An id that is the same for the same content, on any device. */
export const fingerprint = (bytes: Bytes): string =>
  `${revisionOf(new Map([['', bytes]]))}${bytes.length.toString(36)}`;
