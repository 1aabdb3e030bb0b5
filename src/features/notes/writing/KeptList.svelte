<!-- @component Rows that the writer keeps, each with a button to edit and one to delete. -->
<script lang="ts" generics="Row extends { id: string }">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Snippet } from 'svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import { writingMessages as m } from './messages.ts';

  interface Props {
    rows: Row[];
    kept: { remove: (row: NoInfer<Row>) => Promise<void>; put: (rows: NoInfer<Row>[]) => Promise<void> };
    nameOf: (row: Row) => string;
    onedit?: (row: Row) => void;
    children: Snippet<[Row]>;
  }

  const { rows, kept, nameOf, onedit, children }: Props = $props();
  let removed = $state.raw<Row>();

  async function remove(row: Row): Promise<void> {
    await kept.remove(row);
    removed = row;
  }

  async function restore(): Promise<void> {
    if (removed) await kept.put([removed]);
    removed = undefined;
  }
</script>

{#if removed}
  <p class="cluster" role="status">
    {m.removed(nameOf(removed))}<button type="button" class="button" onclick={() => attempt(restore)}>
      {m.undo}
    </button>
  </p>
{/if}
{#if rows.length}
  <ul>
    {#each rows as row (row.id)}
      <li>
        <div>{@render children(row)}</div>
        {#if onedit}<IconButton icon={Pencil} label={m.edit(nameOf(row))} onclick={() => onedit(row)} />{/if}
        <IconButton icon={Trash} label={m.remove(nameOf(row))} onclick={() => attempt(() => remove(row))} />
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
  }
  li {
    display: flex;
    align-items: center;
    padding-block: 4px;
    border-bottom: 1px solid var(--line);
  }
  div {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
