import type { JobControl } from '#core/job.ts';
import { defineProblems } from '#core/problem.ts';
import { RecentCache } from '#core/recent-cache.ts';
import { Book } from '#core/text/book.ts';
import type { DictionaryInfo } from '#core/text/dictionary.ts';
import type { BookInfo, TextInfo } from '#core/text/types.ts';
import type { Catalogue } from '#formats/catalogue.ts';
import type { Bytes } from '#formats/gzip.ts';
import { decodeBook } from '#formats/pack.ts';
import { ownDictionaries, ownTexts, textParts } from '#store/own-texts.ts';
import { loadCatalogue, readPack } from './packs.ts';
import { preference } from './preferences.svelte.ts';
import { reportUnread } from './storage-failure.svelte.ts';

export const libraryProblems = defineProblems('libraryProblems', {
  noSuchText: (id: string, known: string[]) =>
    `There is no text “${id}”. The library has ${known.join(', ')}.`,
  removed: () => 'This text has been removed from the library.',
});

const OPEN_BOOKS = 24;

export type Holding = TextInfo | DictionaryInfo;
export type Shelving = Partial<Pick<TextInfo, 'title' | 'abbreviation' | 'group'>>;

export const defaultTextId = preference('library.default', 'kjv');
/** The ids of the texts that the user has put in order; the rest follow them. */
export const textOrder = preference<string[]>('library.order', []);
/** The user's names and groups for the texts that come with the build. */
export const shelving = preference<Partial<Record<string, Shelving>>>('library.shelving', {});

function arrange(texts: Holding[]): Holding[] {
  const order = textOrder.value;
  const place = ({ id }: Holding): number => (order.includes(id) ? order.indexOf(id) : order.length);
  return texts
    .map((text) => (shelving.value[text.id] ? { ...text, ...shelving.value[text.id] } : text))
    .sort((a, b) => place(a) - place(b));
}

/** The texts that every tool works on. */
class Library {
  private builtIn = $state.raw<readonly Holding[]>([]);
  private own = $state.raw<readonly Holding[]>([]);
  /** Texts and dictionaries, in the user's order. */
  readonly holdings: readonly Holding[] = $derived(arrange([...this.builtIn, ...this.own]));
  readonly texts: readonly TextInfo[] = $derived(this.holdings.filter((one) => one.kind !== 'dictionary'));
  readonly dictionaries: readonly DictionaryInfo[] = $derived(
    this.holdings.filter((one) => one.kind === 'dictionary'),
  );
  /** Credits for the data that is not a text. */
  resources = $state.raw<Catalogue['resources']>([]);
  private readonly books = new RecentCache<Book>(OPEN_BOOKS);

  async open(): Promise<void> {
    // Without storage, the texts of the build still open.
    const [catalogue] = await Promise.all([loadCatalogue(), this.refresh().catch(reportUnread)]);
    this.builtIn = [...catalogue.texts, ...(catalogue.dictionaries ?? [])];
    this.resources = catalogue.resources;
  }

  /** What a tool works on until the user picks another. */
  get defaultText(): TextInfo {
    return this.find(defaultTextId.value) ?? this.texts[0];
  }

  /** Reads the user's texts again. Call `changed` instead after writing to their tables. */
  async refresh(): Promise<void> {
    const rows = await Promise.all([ownTexts().toArray(), ownDictionaries().toArray()]);
    this.own = rows
      .flat()
      .sort((a, b) => a.addedAt - b.addedAt)
      .map(({ info }) => info);
  }

  /** Shows a change of the user's texts in every tab. */
  changed(): Promise<void> {
    otherTabs.postMessage('changed');
    return this.refresh();
  }

  find(id: string): TextInfo | undefined {
    return this.texts.find((text) => text.id === id);
  }

  /** Like `find`, but throws a problem that lists what there is. */
  text(id: string): TextInfo {
    const text = this.find(id);
    if (text) return text;
    throw libraryProblems.noSuchText(
      id,
      this.texts.map((known) => known.id),
    );
  }

  /** A book, decoded for use on the page. */
  book(text: TextInfo, bookId: string): Promise<Book> {
    return this.books.get(
      `${text.id}/${text.revision}/${bookId}`,
      async () => new Book(await decodeBook(await this.pack(text, bookId))),
    );
  }

  /** Books as they are stored: small to post to a worker, which reads them with `decodeBook`. */
  packs(
    text: TextInfo,
    books: readonly BookInfo[] = text.books,
    { onProgress }: JobControl = {},
  ): Promise<Bytes[]> {
    let done = 0;
    return Promise.all(
      books.map(async ({ id }) => {
        const pack = await this.pack(text, id);
        onProgress?.(++done / books.length);
        return pack;
      }),
    );
  }

  /** `name` is the `picture` of a mark. */
  async picture(text: TextInfo, name: string): Promise<Blob> {
    return new Blob([await this.pack(text, name)], { type: `image/${name.split('.').at(-1)}` });
  }

  /** A stored part of a text: a book by its id, or a picture by its name. */
  async pack(text: Pick<TextInfo, 'id' | 'origin'>, name: string): Promise<Bytes> {
    if (!text.origin) return readPack(`${text.id}/${name}`);
    const part = await textParts().get(`${text.id}/${name}`);
    if (!part) throw libraryProblems.removed();
    return part.bytes;
  }
}

export const library = new Library();

const otherTabs = new BroadcastChannel('lectern-library');
otherTabs.onmessage = () => void library.refresh().catch(reportUnread);

/** The texts to read when another tool opens one: a Hebrew or Greek Bible has the user's first translation beside it. */
export function withCompanion(id: string): string[] {
  const isOriginal = (text?: TextInfo): boolean =>
    text?.kind === 'bible' && /^(he|hbo|grc)\b/.test(text.language);
  const translation = library.texts.find((text) => text.kind === 'bible' && !isOriginal(text));
  return isOriginal(library.find(id)) && translation ? [id, translation.id] : [id];
}
