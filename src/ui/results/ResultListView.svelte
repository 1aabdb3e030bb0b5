<!-- @component The one list for every search and analysis: filter, sort, preview, save, export, print, send on. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Forward from '@lucide/svelte/icons/forward';
  import ListX from '@lucide/svelte/icons/list-x';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { arrangeRows } from '#core/results/arrange.ts';
  import { hasEdits, NO_EDITS, readEdits, rowId, withEdits, type ListEdits } from '#core/results/edits.ts';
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
  import Popover from '../Popover.svelte';
  import { glideTo } from '../reveal.ts';
  import { actionsForRow, useListHost, type Trail } from './host.ts';
  import ListMenu from './ListMenu.svelte';
  import { listMessages } from './messages.ts';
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
    /** For a list of two or three short columns, which fit however narrow it is. */
    compact?: boolean;
    /** Called with the address as it is after an edit. Without it, edits last until the list goes, or is saved. */
    onedit?: (address: string) => void;
    /** For rows that are choices: a tap or Enter picks one, and arrow keys only move. */
    onpick?: (index: number) => void;
    /** For a tool that removes rows in its own way. */
    onremove?: (index: number) => void;
    /** Called when a row is opened in another screen, with the way to the rows around it. */
    onleave?: (trail: Trail) => void;
  }

  let {
    list,
    address,
    sorting = $bindable(),
    selected = $bindable(),
    preview,
    menu,
    compact,
    onedit,
    onpick,
    onremove,
    onleave,
  }: Props = $props();
  const host = useListHost();
  const arranged = new Job<{ list: ResultList; rows: number[] }>();
  let filter = $state('');
  let frame: HTMLElement;

  // A string, so that a new object with the same order does not sort again.
  const editsGiven = $derived(JSON.stringify([readEdits(address), list.title]));
  let edits = $derived((JSON.parse(editsGiven) as [ListEdits])[0]);
  const order = $derived(JSON.stringify({ filter, sorting, edits }));
  $effect(() => {
    const arrangement = JSON.parse(order) as { filter: string; sorting?: Sorting; edits: ListEdits };
    const source = list;
    void arranged.run(async (control) => ({
      list: source,
      rows: await arrangeRows(source, arrangement, control),
    }));
  });

  const shown = $derived(arranged.value);
  const chosen = $derived(selected !== undefined && selected < list.length ? list.row(selected) : undefined);
  const place = $derived(shown && selected !== undefined ? shown.rows.indexOf(selected) : -1);
  const removed = $derived(shown && !filter ? shown.list.length - shown.rows.length : 0);

  function edit(changed: ListEdits): void {
    edits = changed;
    onedit?.(withEdits(address, changed));
  }

  function remove(index: number): void {
    if (onremove) return onremove(index);
    const next = shown?.rows[place + 1];
    edit({ ...edits, removed: [...edits.removed, rowId(list.row(index))] });
    selected = next;
  }

  function undo(): void {
    edit(edits.removed.length ? { ...edits, removed: edits.removed.slice(0, -1) } : NO_EDITS);
  }

  function leave(): void {
    if (!shown) return;
    const { list, rows } = shown;
    const addressAt = (at: number): string | undefined =>
      actionsForRow(host, list.row(rows[at])).at(0)?.address;
    onleave?.({ title: list.title, origin: address, length: rows.length, at: Math.max(0, place), addressAt });
  }

  function sortBy({ key, descendingFirst = false }: ResultColumn): void {
    // A cut list has only the head of each order, so turning it over would not show the tail.
    const turnsOver = sorting?.column === key && !isCut(list);
    sorting = { column: key, descending: turnsOver ? !sorting?.descending : descendingFirst };
  }

  function select(index: number): void {
    selected = index;
    glideTo(frame);
  }

  function open(index: number): void {
    const action = actionsForRow(host, list.row(index)).at(0);
    if (!action) return;
    leave();
    location.hash = action.address;
  }
</script>

<div class="results" bind:this={frame}>
  <div class="layout" class:has-preview={preview}>
    <div class="list">
      <div class="tools">
        <span class="soft small" role="status">
          {shown && (filter || removed) ? m.rowsOf(shown.rows.length, list.length) : m.rows(list.length)}
        </span>
        <input class="input" type="search" placeholder={m.filter} aria-label={m.filter} bind:value={filter} />
        {#if shown}<ListMenu
            {...shown}
            address={withEdits(address, edits)}
            {removed}
            onunique={onremove ? undefined : () => edit({ ...edits, isUnique: true })}
            extra={menu}
          />{/if}
      </div>
      {#if isCut(list)}<p class="note small soft">{m.cut(list.length, list.total)}</p>{/if}
      {#if hasEdits(edits)}
        <div class="note cluster small">
          {#if !filter}<span class="soft">{listMessages.removed(removed)}</span>{/if}
          <button class="button quiet" onclick={undo}>{m.undo}</button>
          <button class="button quiet" onclick={() => edit(NO_EDITS)}>{listMessages.restoreAll}</button>
        </div>
      {/if}
      <div class="note"><JobStatus job={arranged} /></div>
      {#if shown?.rows.length}
        <ResultTable
          {...shown}
          {compact}
          {sorting}
          {selected}
          onselect={select}
          ontap={onpick ?? select}
          onopen={onpick ?? open}
          onsort={sortBy}
          onremove={remove}
        />
      {:else if shown && filter}
        <p class="nothing soft">{m.noRows}</p>
      {/if}
    </div>

    {#if chosen && selected !== undefined}
      {@const [first, ...others] = actionsForRow(host, chosen)}
      <section class="preview" aria-label={m.preview}>
        <div class="actions">
          <div class="cluster">
            {#if first}<a class="button" href={first.address} onclick={leave}>{first.label}</a>{/if}
            {#if others.length}
              <Popover label={listMessages.sendTo}>
                {#snippet trigger()}<Forward size={19} />{/snippet}
                {#each others as { label, address } (address)}<a
                    class="menu-item"
                    href={address}
                    onclick={leave}
                  >
                    {label}
                  </a>{/each}
              </Popover>
            {/if}
          </div>
          <div class="steps">
            <IconButton
              icon={ChevronUp}
              label={listMessages.previous}
              disabled={place <= 0}
              onclick={() => (selected = shown?.rows[place - 1])}
            />
            <IconButton
              icon={ChevronDown}
              label={listMessages.next}
              disabled={place + 1 === shown?.rows.length}
              onclick={() => (selected = shown?.rows[place + 1])}
            />
            <IconButton
              icon={ListX}
              label={listMessages.removeRow}
              disabled={place < 0}
              onclick={() => selected !== undefined && remove(selected)}
            />
            <IconButton icon={X} label={m.close} onclick={() => (selected = undefined)} />
          </div>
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
    min-height: min(20rem, 100dvh - 7rem);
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
    flex-wrap: wrap-reverse;
    justify-content: end;
    gap: 0 4px;
    padding: 6px 8px;
  }
  .steps {
    display: flex;
    align-self: end;
  }
  .actions .cluster {
    flex: 1 1 auto;
    gap: 2px;
  }
  .shown {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: auto;
  }

  @media (height < 30rem) {
    .results:has(.has-preview .preview) {
      min-height: 28rem;
    }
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
  }
</style>
