/** Passwords, and which locks are open. */
import { liveHeads } from '#core/notes/clock.ts';
import { noteProblems } from '#core/notes/problems.ts';
import type { Item } from '#core/notes/types.ts';
import type { Bytes } from '#formats/gzip.ts';
import { keyFrom, newSecret, unwrapSecret, wrapSecret } from '#formats/notes/cipher.ts';
import { newId } from '#store/user-database.ts';
import { preference } from '../preferences.svelte.ts';
import { catalogue, flushEditors, store } from './catalogue.svelte.ts';
import { recoverDrafts } from './drafts.ts';
import { loadNotes } from './notes.ts';
import { findStrays, mayHaveStrays } from './strays.svelte.ts';

export const idleMinutes = preference('notes.idleMinutes', 10);
export const locks = $state({ areOpen: false });

const IDLE_CHECK_MS = 5000;
const channel = new BroadcastChannel('lectern-note-locks');
let lastActive = Date.now();

const encryptedIds = (): string[] => catalogue.all.filter(({ lock }) => lock).map(({ id }) => id);

async function lockHere(): Promise<void> {
  // If this fails the keys stay, since they are the only way left to store the text.
  await flushEditors();
  await catalogue.inTurn(() => Promise.resolve(store.keys.clear()));
  locks.areOpen = false;
  await catalogue.fetch(encryptedIds());
}

/** In every tab. */
export function lockNow(): Promise<void> {
  channel.postMessage('lock');
  return lockHere();
}

function lockIfIdle(): void {
  const isIdle = idleMinutes.value > 0 && Date.now() - lastActive > idleMinutes.value * 60_000;
  if (locks.areOpen && isIdle) void lockHere().catch(console.warn);
}

channel.onmessage = () => void lockHere().catch(console.warn);
setInterval(lockIfIdle, IDLE_CHECK_MS);
for (const name of ['keydown', 'pointerdown', 'wheel', 'input']) {
  // Timers stop while a device sleeps, so the first touch afterwards must not count as use.
  addEventListener(name, () => (lockIfIdle(), (lastActive = Date.now())), { capture: true, passive: true });
}

/** If two devices each changed the password, both open it until it is changed again. */
async function secretOf(lock: string, password: string): Promise<Bytes> {
  for (const { content } of liveHeads(await store.tables.items.get(lock))) {
    const secret = content && (await unwrapSecret(content.body, password));
    if (secret) return secret;
  }
  throw noteProblems.wrongPassword();
}

async function hold(lock: string, secret: Bytes): Promise<void> {
  store.keys.set(lock, await keyFrom(secret));
  lastActive = Date.now();
  locks.areOpen = true;
}

/** A device that did not yet know of the encryption may have sent readable edits, notes or files. */
export async function sealStrays(): Promise<void> {
  const isOpen = (item?: Item): boolean => item?.lock !== undefined && !item.isLocked;
  const covered = catalogue.all.filter(
    (item) => !item.isLocked && [item, ...catalogue.ancestors(item)].some(isOpen),
  );
  const rows = await store.tables.items.bulkGet(covered.map(({ id }) => id));
  const strays = covered
    .filter((_, index) => liveHeads(rows[index]).some(({ lock }) => !lock))
    .sort((a, b) => catalogue.ancestors(a).length - catalogue.ancestors(b).length);
  if (strays.length) await catalogue.write(strays.map(({ id }) => ({ id, change: () => ({}) })));
}

/** The locks that an item waits for: one, unless two devices each encrypted it. */
async function closedLocks({ id }: Item): Promise<string[]> {
  const heads = liveHeads(await store.tables.items.get(id));
  return heads.flatMap((head) => (head.lock && !store.keys.opens(head) ? head.lock : []));
}

export async function unlock(item: Item, password: string): Promise<void> {
  const closed = await closedLocks(item);
  if (!closed.length && item.isLocked) await store.read(await store.tables.items.get(item.id));
  const tries = await Promise.allSettled(
    closed.map(async (lock) => hold(lock, await secretOf(lock, password))),
  );
  if (tries.length && tries.every(({ status }) => status === 'rejected'))
    throw (tries[0] as PromiseRejectedResult).reason;
  await catalogue.load();
  await recoverDrafts();
  await catalogue.fetch(encryptedIds());
  await sealStrays();
  if (mayHaveStrays.value) await findStrays();
}

/** Encrypts a note or a notebook, with all that it holds, in one step. */
export async function encrypt(item: Item, password: string): Promise<void> {
  if (item.lock) throw noteProblems.alreadyEncrypted();
  const [lock, secret] = [newId(), newSecret()];
  const body = await wrapSecret(secret, password);
  await hold(lock, secret);
  await loadNotes();
  await catalogue.write([
    { id: lock, create: 'lock', change: () => ({ body }) },
    ...catalogue.family(item).map(({ id }) => ({ id, change: () => ({ lock, showsTitle: id === item.id }) })),
  ]);
}

export async function decrypt(item: Item, password: string): Promise<void> {
  await secretOf(item.lock ?? '', password);
  await loadNotes();
  const family = catalogue.family(item).filter(({ lock }) => lock === item.lock);
  await catalogue.write(
    family.map(({ id }) => ({ id, change: () => ({ lock: undefined, showsTitle: false }) })),
  );
}

/** Only the wrapping of the key changes, so this is one small write however much is encrypted. */
export async function changePassword({ lock = '' }: Item, old: string, password: string): Promise<void> {
  const body = await wrapSecret(await secretOf(lock, old), password);
  await catalogue.write([{ id: lock, change: () => ({ body }) }]);
}
