/** Reads and writes items. A write is one transaction, and is made anew if another tab wrote first. */
import type { Dexie } from 'dexie';
import { covers, headIds, joinClocks, liveHeads, lockOf, nextClock } from '#core/notes/clock.ts';
import {
  difference,
  isWorthKeeping,
  LARGE_CUT,
  newestFirst,
  surplusVersions,
  versionOf,
} from '#core/notes/history.ts';
import { mergeContent } from '#core/notes/merge.ts';
import { noteProblems } from '#core/notes/problems.ts';
import {
  belongsToNote,
  BLANK,
  type Content,
  type FileRow,
  type Item,
  type ItemKind,
  type ItemRow,
  type Revision,
  type VersionRow,
} from '#core/notes/types.ts';
import { newId } from '../user-database.ts';
import { Keyring } from './keyring.ts';
import { noteTables, outdateCitations, reconnecting, type NoteTables } from './tables.ts';

export interface Edit {
  id: string;
  /** Makes the item if it does not exist. */
  create?: ItemKind;
  /** Is given the item as it is stored at that moment, and may be asked again. */
  change: (item: Item) => Partial<Item>;
  /** The bytes of a new file. */
  blob?: Blob;
  keepVersion?: boolean;
}

interface Prepared {
  row: ItemRow;
  item: Item;
  expected: string;
  versions: VersionRow[];
  file?: FileRow;
}

const FRAME = new Set(['id', 'kind', 'parent', 'changedAt', 'binned', 'lock', 'showsTitle', 'isLocked']);

export const contentIn = (item: Partial<Item>): Content =>
  Object.fromEntries(
    Object.entries(item).filter(([key, value]) => !FRAME.has(key) && (value as unknown) !== undefined),
  ) as unknown as Content;

function itemOf({ id, kind }: ItemRow, heads: Revision[], content: Content): Item {
  const sealed = heads.find(({ lock }) => lock);
  const changedAt = Math.max(...heads.map(({ at }) => at));
  const item: Item = { ...content, id, kind, parent: heads[0].parent, changedAt };
  if (heads.every(({ binned }) => binned)) item.binned = true;
  return sealed ? { ...item, lock: sealed.lock, showsTitle: sealed.label !== undefined } : item;
}

export class NoteStore {
  readonly keys = new Keyring();
  readonly tables: NoteTables;
  /** Names this page in clocks. A new one after each export makes the exported state a kept version. */
  writer = newId();

  constructor(
    readonly database: Dexie,
    private readonly now: () => number = Date.now,
  ) {
    this.tables = noteTables(database);
  }

  async versionsOf(id: string): Promise<VersionRow[]> {
    return newestFirst(await this.tables.versions.where('item').equals(id).toArray());
  }

  /** Nothing for an item that was deleted for good. */
  async read(row: ItemRow | undefined): Promise<Item | undefined> {
    const heads = liveHeads(row);
    if (!row || !heads.length) return undefined;
    if (heads.length === 1 && heads[0].content) return itemOf(row, heads, heads[0].content);
    if (!heads.every((head) => this.keys.opens(head))) return this.asLocked(row);
    let [content, clock] = [await this.keys.contentOf(heads[0]), heads[0].clock];
    const hasAncestor = heads.length > 1 && !heads.some(({ isRevived }) => isRevived);
    const versions = hasAncestor ? await this.versionsOf(row.id) : [];
    for (const head of heads.slice(1)) {
      const base = versions.find(
        ({ revision }) =>
          covers(clock, revision.clock) && covers(head.clock, revision.clock) && this.keys.opens(revision),
      );
      const ancestor = base && (await this.keys.contentOf(base.revision));
      content = mergeContent(ancestor, content, await this.keys.contentOf(head));
      clock = joinClocks([clock, head.clock]);
    }
    return itemOf(row, heads, content);
  }

  asLocked(row: ItemRow): Item {
    const heads = liveHeads(row);
    const title = heads.find(({ lock }) => lock)?.label ?? '';
    return { ...itemOf(row, heads, { ...BLANK, title }), isLocked: true };
  }

  /** All the edits or none. List a parent before what it holds, which takes on its lock. */
  write(edits: readonly Edit[]): Promise<Item[]> {
    return reconnecting(this.database, async () => {
      for (;;) {
        const rows = await this.tables.items.bulkGet(edits.map(({ id }) => id));
        const locks = new Map<string, string | undefined>();
        const prepared: Prepared[] = [];
        for (const [index, edit] of edits.entries())
          prepared.push(await this.prepare(edit, rows[index], locks));
        if (await this.commit(prepared)) return prepared.map(({ item }) => item);
      }
    });
  }

  /** Deletes for good. A note's files and marks get no tombstone: if the note lives on elsewhere, so do they. */
  purge(targets: readonly Pick<Item, 'id' | 'kind' | 'parent'>[]): Promise<void> {
    const { items, versions, files } = this.tables;
    const ids = new Set(targets.map(({ id }) => id));
    const carried = new Set(
      targets.filter((one) => belongsToNote(one) && ids.has(one.parent)).map(({ id }) => id),
    );
    return reconnecting(this.database, () =>
      this.transaction(async () => {
        const rows = (await items.bulkGet([...ids].filter((id) => !carried.has(id)))).flatMap((row) =>
          row ? { ...row, heads: [{ ...this.following(row.heads, ''), gone: true }] } : [],
        );
        await items.bulkPut(rows);
        await items.bulkDelete([...carried]);
        await files.bulkDelete([...ids]);
        await versions
          .where('item')
          .anyOf([...ids])
          .delete();
        await outdateCitations(this.tables, rows);
      }),
    );
  }

  transaction<Value>(work: () => Promise<Value>): Promise<Value> {
    const { items, versions, files, toIndex, citations } = this.tables;
    return this.database.transaction('rw', [items, versions, files, toIndex, citations], work);
  }

  /** An empty revision that supersedes these. */
  following(heads: readonly Revision[], parent: string): Revision {
    const clock = nextClock(
      heads.map((head) => head.clock),
      this.writer,
    );
    return { id: newId(), writer: this.writer, clock, at: this.now(), parent };
  }

  private async prepare(
    edit: Edit,
    stored: ItemRow | undefined,
    locks: Map<string, string | undefined>,
  ): Promise<Prepared> {
    const { id, create } = edit;
    const now = this.now();
    const blank = create && {
      ...BLANK,
      id,
      kind: create,
      parent: '',
      order: now,
      createdAt: now,
      changedAt: now,
    };
    const old: Item | undefined = (await this.read(stored)) ?? blank;
    if (!old) throw noteProblems.noSuchNote(id);
    const change = edit.change(old);
    const item = { ...old, ...change, changedAt: now };
    if (item.parent && !locks.has(item.parent))
      locks.set(item.parent, lockOf(await this.tables.items.get(item.parent)));
    const inherited = locks.get(item.parent);
    if (inherited || belongsToNote(item)) Object.assign(item, { lock: inherited, showsTitle: false });
    locks.set(id, item.lock);

    const live = liveHeads(stored);
    const frame = { ...this.following(stored?.heads ?? [], item.parent), binned: item.binned };
    const made = { item, expected: headIds(stored) };
    if (old.isLocked) {
      // It can be moved or binned unread, unless two wordings wait to be merged.
      if (live.length > 1 || item.lock !== old.lock || Object.keys(contentIn(change)).length)
        throw noteProblems.locked();
      return { ...made, row: { id, kind: item.kind, heads: [{ ...live[0], ...frame }] }, versions: [] };
    }

    const head = await this.keys.fill(frame, contentIn(item), item.lock, item.showsTitle);
    const cut = difference(old.body, item.body);
    const keepsAll = edit.keepVersion === true || live.length > 1 || cut.to - cut.from > LARGE_CUT;
    // An earlier version of a lock would open with the earlier password.
    const kept = item.kind === 'lock' ? [] : live.filter((one) => keepsAll || isWorthKeeping(one, head));
    const prepared: Prepared = {
      ...made,
      row: { id, kind: item.kind, heads: [head] },
      versions: kept.map((one) => versionOf(id, one)),
    };
    if (edit.blob) prepared.file = await this.keys.fileRow(id, edit.blob, item.lock);
    if (live.some(({ lock }) => lock !== item.lock)) await this.reseal(prepared);
    return prepared;
  }

  /** Brings an item's versions and bytes under its present lock. */
  private async reseal(prepared: Prepared): Promise<void> {
    const { id, lock, kind } = prepared.item;
    const all = [...(await this.versionsOf(id)), ...prepared.versions];
    prepared.versions = await Promise.all(
      all.map(async (version) => {
        const { revision } = version;
        if (revision.lock === lock || !this.keys.opens(revision)) return version;
        return versionOf(id, await this.keys.fill(revision, await this.keys.contentOf(revision), lock));
      }),
    );
    const file = kind === 'file' ? await this.tables.files.get(id) : undefined;
    if (file && file.lock !== lock)
      prepared.file = await this.keys.fileRow(id, await this.keys.blobOf(file), lock);
  }

  private commit(prepared: Prepared[]): Promise<boolean> {
    const { items, versions, files } = this.tables;
    const rows = prepared.map(({ row }) => row);
    return this.transaction(async () => {
      const present = await items.bulkGet(rows.map(({ id }) => id));
      if (prepared.some(({ expected }, index) => headIds(present[index]) !== expected)) return false;
      await items.bulkPut(rows);
      await versions.bulkPut(prepared.flatMap((one) => one.versions));
      await files.bulkPut(prepared.flatMap(({ file }) => file ?? []));
      await outdateCitations(this.tables, rows);
      if (prepared.length === 1 && prepared[0].versions.length)
        await versions.bulkDelete(surplusVersions(await this.versionsOf(rows[0].id)).map(({ id }) => id));
      return true;
    });
  }
}
