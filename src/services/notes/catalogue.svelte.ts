/** The items as this page knows them. Every write goes through here, one at a time, and other tabs hear of it. */
import { belongsToNote, type Item, type ItemKind, type ItemRow } from '#core/notes/types.ts';
import { NoteStore, type Edit } from '#store/notes/note-store.ts';
import { reconnecting } from '#store/notes/tables.ts';
import { newId, userDatabase } from '#store/user-database.ts';

export const store = new NoteStore(userDatabase);

/** Editors add themselves, so that what is typed is stored before a lock, a backup or a sync. */
export const unsaved = new Set<{ flush(): Promise<void> }>();
export const flushEditors = async (): Promise<void> =>
  void (await Promise.all([...unsaved].map((one) => one.flush())));

const INDEX_AFTER_MS = 1500;

class Catalogue {
  /** Whether all items are known, and not only those that were asked for. */
  isComplete = $state(false);
  private revision = $state(0);
  private changes = 0;
  private readonly items = new Map<string, Item>();
  private readonly listeners = new Set<(ids: string[]) => void>();
  private readonly channel = new BroadcastChannel('lectern-notes');
  private queue: Promise<unknown> = Promise.resolve();
  private loading?: Promise<void>;
  private indexTimer?: ReturnType<typeof setTimeout>;

  readonly all: Item[] = $derived(this.revision ? [...this.items.values()] : []);
  private readonly byParent = $derived.by(() => {
    const groups = new Map<string, Item[]>();
    for (const item of this.all) {
      const group = groups.get(item.parent);
      if (group) group.push(item);
      else groups.set(item.parent, [item]);
    }
    return groups;
  });

  constructor() {
    // Another tab may be editing what this one wrote last. A new writer keeps that as a version to merge against.
    const renewWriter = (): void => void (store.writer = newId());
    addEventListener('focus', renewWriter);
    this.channel.onmessage = ({ data }: MessageEvent<string[]>) => {
      renewWriter();
      if (data.length) this.fetch(data).catch(console.warn);
    };
  }

  /** Tells other tabs that this one has opened an editor. */
  beginEditing(): void {
    this.channel.postMessage([]);
  }

  get(id: string): Item | undefined {
    return this.revision ? this.items.get(id) : undefined;
  }

  childrenOf(id: string): Item[] {
    return this.byParent.get(id) ?? [];
  }

  /** The item and all that it holds, parents first. */
  family(item: Item): Item[] {
    return [item, ...this.childrenOf(item.id).flatMap((child) => this.family(child))];
  }

  /** From its parent upwards. */
  ancestors(item: Item): Item[] {
    const line: Item[] = [];
    for (let at = this.get(item.parent); at && !line.includes(at); at = this.get(at.parent)) line.push(at);
    return line;
  }

  /** The items of one kind that are not in the bin. */
  ofKind(kind: ItemKind): Item[] {
    return this.all.filter((item) => item.kind === kind && !item.binned);
  }

  /** Calls `listener` with the ids that changed. Returns the function that stops it. */
  watch(listener: (ids: string[]) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Resolves when every item is known, and every write that was begun has ended. */
  async load(): Promise<void> {
    this.loading ??= this.takeIn(() => store.tables.items.toArray()).then(
      () => {
        this.isComplete = true;
        this.indexSoon();
      },
      (error: unknown) => {
        this.loading = undefined;
        throw error;
      },
    );
    await this.loading;
    await this.queue;
  }

  loadKinds(kinds: ItemKind[]): Promise<void> {
    // The last visit may have ended before its notes were indexed.
    this.indexSoon();
    return this.takeIn(() => store.tables.items.where('kind').anyOf(kinds).toArray());
  }

  /** Reads these items afresh. */
  fetch(ids: string[]): Promise<void> {
    return this.takeIn(
      async () => (await store.tables.items.bulkGet(ids)).filter((row) => row !== undefined),
      ids,
    );
  }

  /** For a change that was made in the database itself. */
  async announce(ids: string[]): Promise<void> {
    await this.fetch(ids);
    this.channel.postMessage(ids);
    this.indexSoon();
  }

  write(edits: readonly Edit[]): Promise<Item[]> {
    return this.inTurn(async () => {
      const items = await store.write(edits);
      for (const item of items) this.items.set(item.id, item);
      const ids = items.map(({ id }) => id);
      this.changed(ids);
      this.channel.postMessage(ids);
      if (!items.every(belongsToNote)) this.indexSoon();
      return items;
    });
  }

  inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private takeIn(read: () => Promise<ItemRow[]>, asked: string[] = []): Promise<void> {
    return this.inTurn(async () => {
      const rows = await reconnecting(userDatabase, read);
      // One damaged note must not hide the others.
      const items = await Promise.all(rows.map((row) => store.read(row).catch(() => store.asLocked(row))));
      const ids = [...new Set([...asked, ...rows.map(({ id }) => id)])];
      for (const id of ids) this.items.delete(id);
      for (const item of items) if (item) this.items.set(item.id, item);
      this.changed(ids);
    });
  }

  private changed(ids: string[]): void {
    this.revision = ++this.changes;
    for (const listener of this.listeners) listener(ids);
  }

  private indexSoon(): void {
    clearTimeout(this.indexTimer);
    const index = async (): Promise<void> => (await import('./citations.ts')).indexNotes();
    this.indexTimer = setTimeout(() => void index().catch(console.warn), INDEX_AFTER_MS);
  }
}

export const catalogue = new Catalogue();
