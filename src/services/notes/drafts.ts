/**
 * The keys typed since the last save. The database is too slow for each key and may not finish as a page closes,
 * so they go to local storage, as changes to a text that the database has.
 */
import { fingerprint } from '#core/fingerprint.ts';
import { mergeText } from '#core/notes/merge.ts';
import type { Item } from '#core/notes/types.ts';
import { fromBase64, toBase64 } from '#formats/base64.ts';
import { sealJson, unsealJson } from '#formats/notes/cipher.ts';
import { newId } from '#store/user-database.ts';
import { catalogue, store } from './catalogue.svelte.ts';

export { fingerprint };

export interface DraftStep {
  /** The fingerprint of the text that the changes apply to. */
  base: string;
  changes: [from: number, to: number, insert: string][];
}

interface StoredDraft {
  note: string;
  /** While a save is under way there are two, for the text before it and after it. */
  steps?: DraftStep[];
  lock?: string;
  sealed?: string;
}

const PREFIX = 'lectern-draft/';
const TAB = newId();
const OWNER_LEAVES_MS = 250;
const canLock = 'locks' in navigator;

// Held until the page ends, so that other tabs leave its drafts alone.
if (canLock) void navigator.locks.request(PREFIX + TAB, () => new Promise(() => undefined));

export class Draft {
  private readonly key = `${PREFIX}${TAB}/${newId()}`;
  private turn = 0;

  keep({ id: note, lock }: Pick<Item, 'id' | 'lock'>, steps: DraftStep[]): void {
    const turn = ++this.turn;
    const key = lock ? store.keys.get(lock) : undefined;
    if (!lock) this.put({ note, steps });
    else if (key)
      void sealJson(key, steps).then(
        (sealed) => turn === this.turn && this.put({ note, lock, sealed: toBase64(sealed) }),
      );
  }

  clear(): void {
    this.turn++;
    localStorage.removeItem(this.key);
  }

  private put(draft: StoredDraft): void {
    try {
      localStorage.setItem(this.key, JSON.stringify(draft));
    } catch (error) {
      // A paste too large for local storage still reaches the database with the next save.
      console.warn(error);
    }
  }
}

const applied = (base: string, { changes }: DraftStep): string =>
  changes.reduceRight((text, [from, to, insert]) => text.slice(0, from) + insert + text.slice(to), base);

async function recover(key: string): Promise<void> {
  const json = localStorage.getItem(key);
  const draft = JSON.parse(json ?? 'null') as StoredDraft | null;
  if (!draft || !store.keys.opens(draft)) return;
  const note = await store.read(await store.tables.items.get(draft.note));
  if (note?.isLocked) return;
  const steps =
    draft.steps ??
    (await unsealJson<DraftStep[]>(store.keys.need(draft.lock ?? ''), fromBase64(draft.sealed ?? '')));
  const versions = (await store.versionsOf(draft.note)).filter(({ revision }) => store.keys.opens(revision));
  const earlier = await Promise.all(versions.map(({ revision }) => store.keys.contentOf(revision)));
  const known = new Map([...earlier, ...(note ? [note] : [])].map(({ body }) => [fingerprint(body), body]));
  const present = note && fingerprint(note.body);
  const step =
    steps.findLast(({ base }) => base === present) ?? steps.findLast(({ base }) => known.has(base));
  const base = step ? (known.get(step.base) ?? '') : '';
  // Without the text that they belong to, the typed words go at the end.
  const loose = steps[0].changes.map(([, , insert]) => insert).join('\n');
  const change = ({ body }: Item): Partial<Item> => ({
    body: step ? mergeText(base, applied(base, step), body).text : `${body}\n${loose}`,
    ...(!note && { lock: draft.lock }),
  });
  await catalogue.write([{ id: draft.note, create: 'note', change }]);
  // The last keys of a page that has just closed may reach this one late.
  if (localStorage.getItem(key) === json) localStorage.removeItem(key);
  else await recover(key);
}

const waiting = new Map<string, Promise<unknown>>();

/** Stores what closed pages left unsaved. The drafts of a page that is still open wait until it closes. */
export async function recoverDrafts(): Promise<void> {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX) && !key.includes(TAB));
  for (const key of keys.filter((one) => !waiting.has(one))) {
    const owner = key.slice(0, key.lastIndexOf('/'));
    let isOurs = !canLock;
    const take = (): Promise<void> => ((isOurs = true), recover(key));
    const done = (canLock ? navigator.locks.request(owner, take) : take())
      .catch(console.warn)
      .finally(() => waiting.delete(key));
    const patience = new Promise((resume) => setTimeout(resume, OWNER_LEAVES_MS));
    waiting.set(key, Promise.race([done, patience.then(() => (isOurs ? done : undefined))]));
  }
  await Promise.all(waiting.values());
}
