<script lang="ts">
  import type { BookInfo, TextInfo } from '#core/text/types.ts';
  import { bookName, NEW_TESTAMENT_BOOKS } from '#services/references.ts';
  import Dialog from '#ui/Dialog.svelte';
  import { readerMessages as m } from './messages.ts';

  interface Props {
    texts: readonly TextInfo[];
    current: string;
    onpick: (ref: string) => void;
    onclose: () => void;
  }

  const { texts, current, onpick, onclose }: Props = $props();
  let book = $state.raw<BookInfo>();

  const books = $derived(
    texts
      .flatMap((text) => text.books)
      .filter(({ id }, index, all) => all.findIndex((b) => b.id === id) === index),
  );
  const groups = $derived([
    { title: m.oldTestament, books: books.filter(({ id }) => !NEW_TESTAMENT_BOOKS.includes(id)) },
    { title: m.newTestament, books: books.filter(({ id }) => NEW_TESTAMENT_BOOKS.includes(id)) },
  ]);

  function choose(chosen: BookInfo): void {
    if (chosen.chapters.length === 1) onpick(`${chosen.id}.1`);
    else book = chosen;
  }
</script>

<Dialog title={book ? bookName(book.id) : m.choosePlace} wide {onclose}>
  <div class="stack">
    {#if book}
      {@const { id } = book}
      <div class="grid" style:--least="3rem">
        {#each book.chapters.keys() as index (index)}
          <button class="button" onclick={() => onpick(`${id}.${index + 1}`)}>{index + 1}</button>
        {/each}
      </div>
      <button class="button quiet" onclick={() => (book = undefined)}>{m.allBooks}</button>
    {:else}
      {#each groups.filter((group) => group.books.length) as group (group.title)}
        <h3>{group.title}</h3>
        <div class="grid" style:--least="8.5rem">
          {#each group.books as choice (choice.id)}
            <button class="button" aria-current={choice.id === current} onclick={() => choose(choice)}>
              {bookName(choice.id)}
            </button>
          {/each}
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
</style>
