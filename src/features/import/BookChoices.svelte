<!-- @component The books of a Bible that is being imported: which to keep, and what unknown names mean. -->
<script lang="ts">
  import type { BookInfo } from '#core/text/types.ts';
  import { ALL_BOOKS, bookName } from '#services/references.ts';
  import Check from '#ui/fields/Check.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import { importMessages as m } from './messages.ts';

  interface Props {
    books: BookInfo[];
    unknown: string[];
    choices: Record<string, string>;
    onchange: (choices: Record<string, string>) => void;
  }

  const { books, unknown, choices, onchange }: Props = $props();
  const options = $derived([
    { value: '', label: m.leaveOut },
    ...ALL_BOOKS.map((value) => ({ value, label: bookName(value) })),
  ]);
  const listed = $derived(
    ALL_BOOKS.filter((id) => choices[id] === '' || books.some((book) => book.id === id)),
  );
</script>

<details class="fold" open={unknown.length > 0}>
  <summary>{m.books(books.length)}</summary>
  <div class="books">
    {#each unknown.slice(0, ALL_BOOKS.length) as name (name)}
      <SelectField
        label={m.whichBook(name)}
        {options}
        bind:value={() => choices[name] ?? '', (id) => onchange({ ...choices, [name]: id })}
      />
    {/each}
  </div>
  <div class="books">
    {#each listed as id (id)}
      <Check
        label={bookName(id)}
        bind:checked={() => choices[id] !== '', (isIn) => onchange({ ...choices, [id]: isIn ? id : '' })}
      />
    {/each}
  </div>
</details>

<style>
  .books {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(9.5rem, 1fr));
    gap: 2px 12px;
  }
</style>
