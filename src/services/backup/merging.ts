/** The files that come in: restoring and syncing. */
import { Dexie } from 'dexie';
import type { Archive } from '#formats/backup/archive.ts';
import type { Effect, MergeMode, Outcome, Plan } from '#store/backup/plan.ts';
import { merge, planMerge } from '#store/backup/replica.ts';
import { readPreferences } from '#store/preferences.ts';
import { userDatabase } from '#store/user-database.ts';
import { removeCitations } from '../citations.ts';
import { indexCitations } from '../importing/text-citations.ts';
import { library } from '../library.svelte.ts';
import { catalogue, flushEditors, store } from '../notes/catalogue.svelte.ts';
import { locks, sealStrays } from '../notes/locks.svelte.ts';
import { findStrays } from '../notes/strays.svelte.ts';
import { preference } from '../preferences.svelte.ts';
import { orNoRoom } from '../shelf.ts';

export type { Effect, Outcome };

export const previewMerge = async (archive: Archive, mode: MergeMode): Promise<Effect[]> =>
  (await planMerge(store, archive, mode)).effects;

/** Tables that a later version of the app made. */
export const unknownTables = ({ tables }: Archive): string[] =>
  Object.keys(tables).filter(
    (name) => tables[name]?.length && !userDatabase.tables.some((table) => table.name === name),
  );

/** A setting that was made on this device stays. Lists and tables of settings gain what they lack. */
async function takePreferences({ preferences }: Archive): Promise<void> {
  const own = await readPreferences();
  for (const [key, theirs] of Object.entries(preferences)) {
    const ours = own[key];
    const setting = preference<unknown>(key, undefined);
    if (ours === undefined) setting.value = theirs;
    else if (key === 'reader.texts') continue;
    else if (Array.isArray(ours) && Array.isArray(theirs))
      setting.value = [
        ...new Map(
          [...(ours as unknown[]), ...(theirs as unknown[])].map((one) => [JSON.stringify(one), one]),
        ).values(),
      ];
    else if (typeof ours === 'object' && typeof theirs === 'object') setting.value = { ...theirs, ...ours };
  }
}

async function afterMerge({ touched, effects }: Plan): Promise<void> {
  await catalogue.announce([...touched]);
  if (locks.areOpen) await sealStrays();
  if (touched.size) await findStrays();
  const texts = effects.filter(({ group, outcome }) => group === 'texts' && outcome !== 'unchanged');
  if (texts.length) await library.changed();
  for (const { id } of texts) {
    await removeCitations(id);
    for (const text of library.texts)
      if (text.id === id || text.id.startsWith(`${id}-`)) await indexCitations(text);
  }
  const hymns = effects.filter(({ group, outcome }) => group === 'hymns' && outcome !== 'unchanged');
  if (hymns.length) await (await import('../hymns/hymns.ts')).indexHymnsAnew(hymns.map(({ id }) => id));
}

/** Call within a transaction over all user data. */
export async function restore(archive: Archive): Promise<void> {
  const transaction = Dexie.currentTransaction;
  const plan = await merge(store, archive, 'restore');
  transaction.on('complete', () => {
    void Dexie.ignoreTransaction(() => Promise.all([afterMerge(plan), takePreferences(archive)])).catch(
      console.warn,
    );
  });
}

export async function syncWith(archive: Archive): Promise<Effect[]> {
  await flushEditors();
  const plan = await orNoRoom(catalogue.inTurn(() => merge(store, archive, 'sync')));
  await afterMerge(plan);
  return plan.effects;
}
