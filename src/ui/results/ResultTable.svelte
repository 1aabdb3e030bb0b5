<!-- @component The rows of a result list. Only those in view are on the page. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { Virtualizer, type VirtualizerHandle } from 'virtua/svelte';
  import { cellText, type ResultColumn, type ResultList, type Sorting } from '#core/results/list.ts';
  import Excerpt from '../Excerpt.svelte';

  interface Props {
    list: ResultList;
    rows: readonly number[];
    sorting?: Sorting;
    /** The index in the list of the chosen row. */
    selected?: number;
    compact?: boolean;
    onselect: (index: number) => void;
    ontap: (index: number) => void;
    onopen: (index: number) => void;
    onsort: (column: ResultColumn) => void;
    onremove: (index: number) => void;
  }

  const { list, rows, sorting, selected, compact, onselect, ontap, onopen, onsort, onremove }: Props =
    $props();
  const id = $props.id();
  const PAGE_ROWS = 10;
  const template = $derived(list.columns.map(({ width = 1 }) => `minmax(0, ${width}fr)`).join(' '));
  const place = $derived(selected === undefined ? -1 : rows.indexOf(selected));
  /** Such columns are the left and the right of a word, whichever way the interface runs. */
  const isInContext = $derived(list.columns.some(({ align }) => align));
  let headHeight = $state(0);
  let scroller = $state<HTMLElement>();
  let virtualizer = $state<VirtualizerHandle>();

  $effect(() => {
    void rows;
    if (!virtualizer || !scroller) return;
    if (place < 0) return scroller.scrollTo(0, 0);
    // The header covers the top of the view, so a row above it is brought down by that much.
    const isAbove = virtualizer.getItemOffset(place) < scroller.scrollTop + headHeight;
    virtualizer.scrollToIndex(place, isAbove ? { offset: -headHeight } : { align: 'nearest' });
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.target instanceof HTMLButtonElement) return;
    const steps: Partial<Record<string, number>> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: PAGE_ROWS,
      PageUp: -PAGE_ROWS,
      End: rows.length,
      Home: -rows.length,
    };
    const step = steps[event.key];
    if (step) onselect(rows[Math.max(0, Math.min(rows.length - 1, place + step))]);
    else if (event.key === 'Enter' && selected !== undefined) onopen(selected);
    else if (event.key === 'Delete' && place >= 0) onremove(rows[place]);
    else return;
    event.preventDefault();
  }

  const sortOf = ({ key }: ResultColumn): 'ascending' | 'descending' | undefined =>
    sorting?.column === key ? (sorting.descending ? 'descending' : 'ascending') : undefined;
</script>

<div
  bind:this={scroller}
  class="table"
  class:compact
  class:in-context={isInContext}
  dir={isInContext ? 'ltr' : undefined}
  role="grid"
  tabindex="0"
  aria-label={list.title}
  aria-rowcount={rows.length + 1}
  aria-activedescendant={place < 0 ? undefined : `${id}-${selected}`}
  style:--template={template}
  {onkeydown}
>
  <div class="row head" bind:offsetHeight={headHeight} role="row" aria-rowindex={1}>
    {#each list.columns as column (column.key)}
      {@const sort = sortOf(column)}
      <div
        role="columnheader"
        class:numeric={column.numeric}
        class:fixed={column.sortable === false}
        data-align={column.align}
        aria-sort={sort}
      >
        {#if column.sortable === false}
          {column.label}
        {:else}
          <button onclick={() => onsort(column)}>
            {column.label}
            {#if sort === 'ascending'}<ArrowUp size={14} />{:else if sort}<ArrowDown size={14} />{/if}
          </button>
        {/if}
      </div>
    {/each}
  </div>
  <div class="body" role="rowgroup">
    {#if scroller}
      <Virtualizer
        bind:this={virtualizer}
        data={rows}
        scrollRef={scroller}
        startMargin={headHeight}
        keepMounted={place < 0 ? [] : [place]}
      >
        {#snippet children(index, at)}
          <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
          <div
            id="{id}-{index}"
            class="row"
            role="row"
            aria-rowindex={at + 2}
            aria-selected={index === selected}
            onclick={() => ontap(index)}
            ondblclick={() => onopen(index)}
          >
            {#each list.row(index).cells as cell, place (place)}
              {@const column = list.columns[place]}
              <div
                role="gridcell"
                class:numeric={column.numeric}
                data-align={column.align}
                class:prose={column.isProse}
                dir={column.isProse && typeof cell === 'object' ? cell.direction : undefined}
                data-label={column.label}
              >
                {#if typeof cell === 'object'}<Excerpt excerpt={cell} />{:else}{cellText(cell, column)}{/if}
              </div>
            {/each}
          </div>
        {/snippet}
      </Virtualizer>
    {/if}
  </div>
</div>

<style>
  .table {
    container-type: inline-size;
    flex: 1;
    min-height: 0;
    overflow-y: auto;
    overflow-anchor: none;
    outline-offset: -2px;
    --text-size: 1.05rem;
  }
  .row {
    display: grid;
    grid-template-columns: var(--template);
    align-items: center;
    gap: 0 clamp(8px, 1.6cqi, 16px);
    min-height: var(--target);
    padding: 4px 14px;
    border-bottom: 1px solid var(--line);
    font-size: 0.9rem;
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  @media (hover: hover) {
    .body .row:hover {
      background: var(--chrome);
    }
  }
  .body .row[aria-selected='true'] {
    background: var(--accent-wash);
  }
  .head {
    position: sticky;
    top: 0;
    z-index: 1;
    padding-block: 0;
    background: var(--raised);
    color: var(--ink-soft);
    font-size: 0.85rem;
    font-weight: 500;
    hyphens: auto;
    cursor: default;
  }
  button {
    display: inline-flex;
    align-items: center;
    gap: 3px;
    min-height: var(--target);
    min-width: var(--target);
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    justify-content: inherit;
    text-align: start;
  }
  .numeric {
    text-align: end;
    justify-content: end;
  }
  [data-align='left'] {
    text-align: left;
  }
  [data-align='center'] {
    text-align: center;
  }
  [data-align='right'] {
    text-align: right;
  }
  .in-context .row {
    column-gap: 8px;
  }

  /* Too narrow for columns: each row becomes a short paragraph, and its figures say what they are. */
  @container (width < 34rem) {
    .row {
      display: flex;
      flex-wrap: wrap;
      gap: 1px 14px;
    }
    .body .row {
      padding-block: 8px;
    }
    .prose {
      flex-basis: 100%;
    }
    .compact .row {
      display: grid;
    }
    .compact .body .row {
      padding-block: 2px;
    }
    .in-context .row {
      display: grid;
      grid-template-columns: minmax(0, 1fr) fit-content(40%) minmax(0, 1fr);
    }
    .in-context .row > :not([data-align]) {
      grid-column: 1 / -1;
    }
    .fixed:not([data-align]) {
      display: none;
    }
    .table:not(.compact)
      [role='gridcell']:is(.numeric, :not(:first-child)):not(:has(:global(.scripture)))::before {
      content: attr(data-label) ' ';
      color: var(--ink-soft);
      font-size: 0.75rem;
    }
  }
</style>
