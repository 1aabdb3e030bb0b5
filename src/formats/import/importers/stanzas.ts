import { splitName } from '../../hymns/book-list.ts';
import { isRtf, stemOf } from '../../hymns/file-kinds.ts';
import type { Importer } from '../types.ts';

const LONGEST_BYTES = 16_000;

/** Text or RTF that comes alone and has the shape of a hymn. It is asked before the RTF importer. */
export const importer: Importer = {
  format: 'Stanza list',
  order: 9,
  async gather(files, corrections) {
    const short = files.filter(
      (file) =>
        file.head &&
        file.bytes.length < LONGEST_BYTES &&
        /^[^.]*$|\.(txt|rtf)$/i.test(file.name) &&
        !corrections(file).asDocument,
    );
    if (!short.length) return [];
    const { looksLikeHymn, rtfLines } = await import('../../hymns/plain-hymn.ts');
    return short
      .filter((file) => {
        try {
          return looksLikeHymn(isRtf(file) ? rtfLines(file.head) : file.head);
        } catch {
          // The RTF importer will say what is wrong with it.
          return false;
        }
      })
      .map((file) => [file]);
  },
  async read(files, context) {
    const { readHymn } = await import('../../hymns/read-hymn.ts');
    return readHymn(
      { files, named: splitName(stemOf(files[0].name)), listed: {}, lists: [], unmatched: [] },
      context,
    );
  },
};
