<!-- @component The one list for every search and analysis: filter, sort, preview, save, export, print, send on. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { arrangeRows } from '#core/results/arrange.ts';
  import {
    isCut,
    type ResultColumn,
    type ResultList,
    type ResultRow,
    type Sorting,
  } from '#core/results/list.ts';
  import IconButton from '../IconButton.svelte';
  import { Job } from '../job.svelte.ts';
  import JobStatus from '../JobStatus.svelte';
  import { uiMessages as m } from '../messages.ts';
  import { useListHost } from './host.ts';
  import ListMenu from './ListMenu.svelte';
  import ResultTable from './ResultTable.svelte';

  interface Props {
    list: ResultList;
    /** The address that makes this list again; it is what gets saved. */
    address: string;
    /** Bind it to keep the order in the address. When a cut list's changes, make the list anew from all hits. */
    sorting?: Sorting;
    /** The index in the list of the chosen row. */
    selected?: number;
    preview?: Snippet<[row: ResultRow, index: number]>;
    /** More `.menu-item`s. They are given the indexes of the rows as shown. */
    menu?: Snippet<[rows: readonly number[]]>;
  }

  let { list, address, sorting = $bindable(), selected = $bindable(), preview, menu }: Props = $props();
  const host = useListHost();
  const arranged = new Job<{ list: ResultList; rows: number[] }>();
  let filter = $state('');
  let frame: HTMLElement;

  // A string, so that a new object with the same order does not sort again.
  const order = $derived(JSON.stringify([filter, sorting]));
  $effect(() => {
    const [filter, sorting] = JSON.parse(order) as [string, Sorting | undefined];
    const source = list;
    void arranged.run(async (control) => ({
      list: source,
      rows: await arrangeRows(source, { filter, sorting }, control),
    }));
  });

  const shown = $derived(arranged.value);
  const chosen = $derived(selected !== undefined && selected < list.length ? list.row(selected) : undefined);

  function sortBy({ key, descendingFirst = false }: ResultColumn): void {
    // A cut list has only the head of each order, so turning it over would not show the tail.
    const turnsOver = sorting?.column === key && !isCut(list);
    sorting = { column: key, descending: turnsOver ? !sorting?.descending : descendingFirst };
  }

  function select(index: number): void {
    selected = index;
    frame.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
  }

  function open(index: number): void {
    const action = host.actionsFor(list.row(index).subject).at(0);
    if (action) location.hash = action.address;
  }
</script>

<div class="results" bind:this={frame}>
  <div class="layout" class:has-preview={preview}>
    <div class="list">
      <div class="tools">
        <span class="soft small" role="status">
          {shown && filter ? m.rowsOf(shown.rows.length, list.length) : m.rows(list.length)}
        </span>
        <input class="input" type="search" placeholder={m.filter} aria-label={m.filter} bind:value={filter} />
        {#if shown}<ListMenu {...shown} {address} extra={menu} />{/if}
      </div>
      {#if isCut(list)}<p class="note small soft">{m.cut(list.length, list.total)}</p>{/if}
      <div class="note"><JobStatus job={arranged} /></div>
      {#if shown?.rows.length}
        <ResultTable {...shown} {sorting} {selected} onselect={select} onopen={open} onsort={sortBy} />
      {:else if shown && filter}
        <p class="nothing soft">{m.noRows}</p>
      {/if}
    </div>

    {#if chosen && selected !== undefined}
      <section class="preview" aria-label={m.preview}>
        <div class="actions">
          <div class="cluster">
            {#each host.actionsFor(chosen.subject) as action (action.address)}
              <a class="button" href={action.address}>{action.label}</a>
            {/each}
          </div>
          <IconButton icon={X} label={m.close} onclick={() => (selected = undefined)} />
        </div>
        {#if preview}<div class="shown">{@render preview(chosen, selected)}</div>{/if}
      </section>
    {/if}
  </div>
</div>

<style>
  .results {
    container-type: inline-size;
    height: var(--list-height, min(40rem, 100dvh - 11rem));
    min-height: 20rem;
    scroll-margin: 8px;
  }
  .layout {
    display: flex;
    flex-direction: column;
    height: 100%;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--raised);
    overflow: clip;
  }
  .list {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .tools {
    display: flex;
    align-items: center;
    gap: 6px;
    padding-block: 8px 2px;
    padding-inline: 14px 6px;
  }
  .tools span {
    margin-inline-end: auto;
    white-space: nowrap;
  }
  .tools input {
    max-width: 13rem;
    border-color: var(--line);
  }
  .note {
    padding-inline: 14px;
  }
  .nothing {
    padding: 32px;
    text-align: center;
  }
  .preview {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    border-top: 1px solid var(--line);
    background: var(--paper);
  }
  .has-preview .preview {
    flex: 1.3;
  }
  .actions {
    display: flex;
    align-items: start;
    justify-content: space-between;
    gap: 4px;
    padding: 8px;
  }
  .actions .cluster {
    flex-wrap: nowrap;
    overflow-x: auto;
  }
  .shown {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: auto;
  }

  @container (width >= 56rem) {
    .has-preview {
      flex-direction: row;
    }
    .has-preview .preview {
      flex: 0.72;
      border-top: 0;
      border-inline-start: 1px solid var(--line);
    }
    .actions .cluster {
      flex-wrap: wrap;
    }
  }
</style>
