<script lang="ts">
  import type { Verse } from '#core/references/osis.ts';
  import type { BookInfo, TextInfo } from '#core/text/types.ts';
  import { library } from '#services/library.svelte.ts';
  import {
    bookName,
    findBook,
    NEW_TESTAMENT_BOOKS,
    OLD_TESTAMENT_BOOKS,
    PROTESTANT_BOOKS,
  } from '#services/references.ts';
  import Dialog from '#ui/Dialog.svelte';
  import { readerMessages } from '../messages.ts';
  import { textsForBook } from '../place.ts';
  import { menuMessages as m } from './messages.ts';

  interface Props {
    ids: readonly string[];
    current?: Verse;
    onpick: (ref: string) => void;
    onclose: () => void;
  }

  const { ids, current, onpick, onclose }: Props = $props();
  let book = $state.raw<BookInfo>();

  const leadFor = (id: string): TextInfo => textsForBook(ids, id).shown.at(0) ?? library.text(ids[0]);
  const books = $derived(
    [
      ...new Set([
        ...ids.flatMap((text) => library.text(text).books.map(({ id }) => id)),
        ...PROTESTANT_BOOKS,
      ]),
    ].flatMap((id) => findBook(leadFor(id), id) ?? []),
  );
  const groups = $derived([
    { title: m.oldTestament, books: books.filter(({ id }) => OLD_TESTAMENT_BOOKS.includes(id)) },
    { title: m.otherBooks, books: books.filter(({ id }) => !PROTESTANT_BOOKS.includes(id)) },
    { title: m.newTestament, books: books.filter(({ id }) => NEW_TESTAMENT_BOOKS.includes(id)) },
  ]);

  function choose(chosen: BookInfo): void {
    if (chosen.chapters.length === 1) onpick(`${chosen.id}.1`);
    else book = chosen;
  }

  async function headingsOf(id: string): Promise<{ title?: string; chapter: number; verse: number }[]> {
    const opened = await library.book(leadFor(id), id);
    return Object.entries(opened.data.marks).flatMap(([unit, marks = []]) =>
      marks
        .filter(({ kind }) => kind === 'heading')
        .map(({ text }) => ({ ...opened.address(Number(unit)), title: text })),
    );
  }
</script>

<Dialog title={book ? bookName(book.id) : readerMessages.choosePlace} wide {onclose}>
  <div class="stack">
    {#if book}
      {@const { id } = book}
      <div class="grid" style:--least="3rem" {@attach (grid) => grid.querySelector('button')?.focus()}>
        {#each book.chapters as lastVerse, index (index)}
          {#if lastVerse}<button
              class="button"
              aria-current={id === current?.book && index + 1 === current.chapter}
              onclick={() => onpick(`${id}.${index + 1}`)}
            >
              {index + 1}
            </button>{/if}
        {/each}
      </div>
      <button class="button quiet" onclick={() => (book = undefined)}>{m.allBooks}</button>
      {#await headingsOf(id).catch(() => []) then headings}
        {#if headings.length}
          <section>
            <h3>{m.contents}</h3>
            {#each headings as { title, chapter, verse }, at (at)}
              <button class="menu-item" onclick={() => onpick(`${id}.${chapter}.${verse}`)}>
                <span class="soft">{chapter}:{verse}</span><bdi>{title}</bdi>
              </button>
            {/each}
          </section>
        {/if}
      {/await}
    {:else}
      {#each groups.filter((group) => group.books.length) as group (group.title)}
        <h3>{group.title}</h3>
        <div class="grid" style:--least="8.5rem">
          {#each group.books as choice (choice.id)}<button
              class="button"
              aria-current={choice.id === current?.book}
              onclick={() => choose(choice)}
            >
              {bookName(choice.id)}
            </button>{/each}
        </div>
      {/each}
    {/if}
  </div>
</Dialog>

<style>
  .grid {
    display: grid;
    gap: 6px;
    grid-template-columns: repeat(auto-fill, minmax(var(--least), 1fr));
  }
  .grid .button {
    padding-inline: 4px;
    overflow-wrap: anywhere;
    hyphens: auto;
  }
</style>
