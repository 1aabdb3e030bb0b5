/** A hymn book as a text of the library, so that search and the concordance can work on it. */
import { inBookOrder } from '#core/hymns/find.ts';
import type { Hymn } from '#core/hymns/hymn.ts';
import { directionOf } from '#core/text/language.ts';
import { DOCUMENT_BOOK, type Mark, type UnitDraft } from '#core/text/types.ts';
import { fingerprint } from '#formats/hymns/fingerprint.ts';
import { abbreviate, revisionOf } from '#formats/import/about.ts';
import { packBooks } from '#formats/import/pack-bible.ts';
import { userDatabase } from '#store/user-database.ts';
import { library } from '../library.svelte.ts';
import { orNoRoom, putHolding } from '../shelf.ts';

function unitsOf({ stanzas }: Hymn, index: number): UnitDraft[] {
  return stanzas.map(({ label, lines }, at) => {
    let from = 0;
    const marks = lines.map((line): Mark => {
      const mark: Mark = { kind: 'line', from, to: from, level: 1 };
      from += line.length + 1;
      return mark;
    });
    const number: Mark = { kind: 'label', from: 0, to: 0, text: label.replace(/^v/, '') };
    return { chapter: index + 1, verse: at + 1, text: lines.join(' '), marks: [number, ...marks] };
  });
}

/** Puts the hymns' words in the library under a title, in place of any earlier copy, and returns the text's id. */
export async function shelveHymns(title: string, given: readonly Hymn[]): Promise<string> {
  const hymns = given.filter(({ stanzas }) => stanzas.length).sort(inBookOrder);
  const units = hymns.flatMap(unitsOf);
  const { parts, infos } = packBooks([[DOCUMENT_BOOK, units]]);
  const info = {
    id: `hymns${fingerprint(new TextEncoder().encode(title))}`,
    ...({ kind: 'hymns', origin: 'imported', versification: 'kjv', credit: '', licence: '' } as const),
    ...{
      title,
      abbreviation: abbreviate(title),
      language: hymns[0].language,
      direction: directionOf(units[0].text),
    },
    revision: revisionOf(parts),
    books: [{ ...infos[0], title, titles: hymns.map((hymn) => `${hymn.number} ${hymn.title}`.trim()) }],
  };
  await orNoRoom(userDatabase.transaction('rw', userDatabase.tables, () => putHolding(info, parts)));
  await library.changed();
  return info.id;
}
