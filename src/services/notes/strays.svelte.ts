/** Readable items that a sync or a restore has put under a lock. Only an unlock can encrypt them. */
import { liveHeads, lockOf } from '#core/notes/clock.ts';
import type { ItemRow } from '#core/notes/types.ts';
import { noteTables } from '#store/notes/tables.ts';
import { userDatabase } from '#store/user-database.ts';
import { makeAddress } from '../addresses.ts';
import { preference } from '../preferences.svelte.ts';

/** Spares every other start a pass over all notes. */
export const mayHaveStrays = preference('notes.mayHaveStrays', false);

/** The note or notebook to unlock, while there is one. */
export const strays = $state<{ holder?: { address: string; title: string } }>({});

export async function findStrays(): Promise<void> {
  const { items } = noteTables(userDatabase);
  const all = (await items.where('kind').equals('lock').count()) ? await items.toArray() : [];
  const rows = new Map(all.map((row) => [row.id, row]));
  const holderOf = (row: ItemRow): ItemRow | undefined => {
    const line: ItemRow[] = [];
    for (
      let at: ItemRow | undefined = row;
      at && !line.includes(at);
      at = rows.get(liveHeads(at).at(0)?.parent ?? '')
    )
      line.push(at);
    return line.findLast(lockOf);
  };
  const holder = all
    .filter((row) => liveHeads(row).some(({ lock }) => !lock))
    .map(holderOf)
    .find(Boolean);
  strays.holder = holder && {
    address:
      holder.kind === 'note' ? makeAddress('notes', {}, holder.id) : makeAddress('notes', { in: holder.id }),
    title: liveHeads(holder).find(({ lock }) => lock)?.label ?? '',
  };
  mayHaveStrays.value = holder !== undefined;
}
