/** Keeps the citation index up to date with the notes. Encrypted notes never enter it. */
import { headIds } from '#core/notes/clock.ts';
import { withoutMarkup } from '#core/notes/excerpt.ts';
import type { Item } from '#core/notes/types.ts';
import { noteFileNames } from '#formats/notes/markdown-folder.ts';
import { citationSource } from '#store/notes/tables.ts';
import { replaceCitations, type Citation } from '../citations.ts';
import { makeAddress } from '../addresses.ts';
import { slices } from '../slices.ts';
import { store } from './catalogue.svelte.ts';
import { referenceFinder, type ReferenceFinder } from './references.ts';

const AT_A_TIME = 100;
const CONTEXT = 90;

async function citationsIn(
  note: Item,
  find: ReferenceFinder,
  pause: (progress: number) => Promise<void>,
): Promise<Citation[]> {
  const citations = new Map<string, Citation>();
  const place = { label: note.title || noteFileNames.untitled, address: makeAddress('notes', {}, note.id) };
  for (const line of [note.title, ...note.body.split('\n')].filter((one) => /[\dא-ת]/.test(one))) {
    for (const { range, from, to } of find(line)) {
      const excerpt = withoutMarkup(line.slice(Math.max(0, from - CONTEXT), to + CONTEXT));
      citations.set(JSON.stringify(range), { ...place, range, excerpt });
    }
    await pause(0);
  }
  return [...citations.values()];
}

async function work(): Promise<void> {
  const { toIndex, items } = store.tables;
  const pause = slices({});
  let find: ReferenceFinder | undefined;
  for (let after = ''; ;) {
    const ids = await toIndex.where('id').above(after).limit(AT_A_TIME).primaryKeys();
    if (!ids.length) return;
    after = ids[ids.length - 1];
    find ??= await referenceFinder();
    const rows = await items.bulkGet(ids);
    const found: Citation[][] = [];
    for (const row of rows) {
      const note = row?.heads.some(({ lock }) => lock) ? undefined : await store.read(row);
      found.push(note && !note.binned ? await citationsIn(note, find, pause) : []);
    }
    await store.transaction(async () => {
      const present = await items.bulkGet(ids);
      for (const [index, id] of ids.entries()) {
        // It has changed, and may be encrypted by now. The next round takes it.
        if (headIds(present[index]) !== headIds(rows[index])) continue;
        await replaceCitations(citationSource(id), 'note', found[index]);
        await toIndex.delete(id);
      }
    });
  }
}

let running: Promise<void> = Promise.resolve();

export const indexNotes = (): Promise<void> => (running = running.then(work, work));
