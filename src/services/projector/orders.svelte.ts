import { liveQuery } from 'dexie';
import type { Service, ServiceItem, Source } from '#core/projector/slides.ts';
import { languageTag } from '#core/messages.ts';
import type { CarriedHymn } from '#formats/slides/service-file.ts';
import { newId, userDatabase, userTable } from '#store/user-database.ts';
import { preference } from '../preferences.svelte.ts';
import { orNoRoom } from '../shelf.ts';
import { reportUnread } from '../storage-failure.svelte.ts';
import { readItem } from './decks.ts';

const table = userTable<Service>('services');
const chosen = preference('projector.service', '');

/** The user's own hymns among some items. The psalter is on every device. */
async function hymnsOf(items: ServiceItem[]): Promise<CarriedHymn[]> {
  const [{ hymnRows }, { mediaBlob }] = await Promise.all([
    import('#store/hymns.ts'),
    import('../hymns/hymns.ts'),
  ]);
  const ids = new Set(items.flatMap(({ source }) => (source.kind === 'hymn' ? source.hymn : [])));
  const hymns = (await hymnRows.bulkGet([...ids])).filter((hymn) => hymn !== undefined);
  return Promise.all(
    hymns.map(async (hymn) => ({ hymn, files: await Promise.all(hymn.attachments.map(mediaBlob)) })),
  );
}

/** The orders of service. A change is saved at once, and shows in every tab. */
class Orders {
  all = $state.raw<Service[]>([]);

  constructor() {
    liveQuery(() => table.orderBy('changedAt').reverse().toArray()).subscribe({
      next: (all) => (this.all = all),
      error: reportUnread,
    });
  }

  get current(): Service | undefined {
    return this.all.find(({ id }) => id === chosen.value) ?? this.all.at(0);
  }

  choose(id: string): void {
    chosen.value = id;
  }

  async create(): Promise<string> {
    const title = new Date().toLocaleDateString(languageTag(), { dateStyle: 'full' });
    return (chosen.value = await table.add({ id: newId(), title, items: [], changedAt: Date.now() }));
  }

  /** Changes the current order, as it is stored now, and starts one if there is none. */
  async change(edit: (service: Service) => Partial<Service>): Promise<void> {
    const write = userDatabase.transaction('rw', table, async () => {
      const found = (await table.get(chosen.value)) ?? (await table.orderBy('changedAt').last());
      const service = found ?? ((await table.get(await this.create())) as Service);
      await table.put({ ...service, ...edit(service), changedAt: Date.now() });
    });
    await orNoRoom(write);
  }

  /** Only what can be shown is added. */
  async add(source: Source): Promise<ServiceItem> {
    const item = { id: newId(), title: (await readItem({ source })).title, source };
    await this.change(({ items }) => ({ items: [...items, item] }));
    return item;
  }

  move(id: string, to: number): Promise<void> {
    return this.change(({ items }) => ({
      items: items
        .filter((item) => item.id !== id)
        .toSpliced(to, 0, ...items.filter((item) => item.id === id)),
    }));
  }

  remove = (id: string): Promise<void> => table.delete(id);
  restore = (service: Service): Promise<unknown> => table.put({ ...service, changedAt: Date.now() });

  /** With the slides of every passage, hymn and note, and each hymn's music, so that it opens on a device that has none of them. */
  async export({ title, items }: Service): Promise<Blob> {
    const complete = items.map(async (item) =>
      'blob' in item.source ? item : { ...item, carried: (await readItem(item)).slides },
    );
    return (await import('#formats/slides/service-file.ts')).writeService({
      title,
      items: await Promise.all(complete),
      hymns: await hymnsOf(items),
    });
  }
}

export const orders = new Orders();
