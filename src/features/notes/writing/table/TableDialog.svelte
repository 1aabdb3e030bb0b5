<script lang="ts">
  import Undo from '@lucide/svelte/icons/undo-2';
  import { untrack } from 'svelte';
  import * as tables from '#services/writing/tables.ts';
  import Dialog from '#ui/Dialog.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { messageOf } from '#ui/language.ts';
  import { copyText, download } from '#ui/output.ts';
  import Popover from '#ui/Popover.svelte';
  import type { DialogProps } from '../../editor/plugin.ts';
  import { readClipboard } from '../clipboard.ts';
  import FileButton from '#ui/FileButton.svelte';
  import { columnActions, pasteSheet, region, rowActions, type TableAction } from './actions.ts';
  import GridView from './GridView.svelte';
  import { tableMessages as m } from './messages.ts';
  import { TableEditor } from './table-editor.svelte.ts';

  const { editor, onclose }: DialogProps = $props();
  const table = untrack(() => new TableEditor(editor.view));
  let gridView: { show: (at: tables.CellPlace, takesFocus: boolean) => Promise<void> };
  let totals = $state<Partial<Record<number, tables.Total>>>({});
  let sought = $state('');
  let error = $state('');
  let remarks = $state<string[]>([]);

  const folded = $derived(tables.fold(sought.trim()));
  const isFound = (cell: string): boolean => !!folded && tables.fold(cell).includes(folded);
  const found = $derived(
    table.grid.rows.flatMap((cells, row) =>
      cells.flatMap((cell, column) => (isFound(cell) ? { row, column } : [])),
    ),
  );
  const totalLines = $derived(
    table.grid.rows[0].flatMap((heading, column) => {
      const total = totals[column];
      const value = total && tables.totalOf(tables.columnOf(table.grid, column), total, region());
      return value ? m.totalLine(m[total], heading || String(column + 1), value) : [];
    }),
  );
  const sheetActions = $derived<TableAction[]>([
    { label: m.copy, run: () => copyText(tables.sheetLines(table.grid.rows, region(), '\t').join('')) },
    { label: m.paste, run: async () => pasteSheet(table, await readClipboard()) },
    {
      label: m.exportCsv,
      run: () =>
        download(
          tables.csvFile(tables.sheetLines(table.grid.rows, region())),
          `${editor.title || m.title}.csv`,
        ),
    },
  ]);

  async function guard(action: () => unknown): Promise<void> {
    [error, remarks] = ['', []];
    try {
      await action();
    } catch (failure) {
      error = messageOf(failure);
    }
  }

  async function importCsv(file: File): Promise<void> {
    const sheet = await tables.readSheetFile(file);
    table.take(sheet);
    remarks = [...sheet.warnings, ...(sheet.above.length || sheet.below.length ? [m.setApart] : [])];
  }

  function findNext(event: Event): void {
    event.preventDefault();
    const { row, column } = table.at;
    const next = found.find((at) => at.row > row || (at.row === row && at.column > column)) ?? found.at(0);
    if (next) void gridView.show(next, false);
  }

  function writeTotals(): void {
    table.append(totalLines.join('\n'));
    onclose();
  }
</script>

{#snippet items(actions: TableAction[])}
  {#each actions as { label, isOff, run } (label)}
    <button type="button" class="menu-item" disabled={isOff} onclick={() => guard(run)}>{label}</button>
  {/each}
{/snippet}

<Dialog title={m.title} {onclose} wide>
  <div class="stack">
    <div class="cluster">
      <Popover label={m.row} class="">
        {#snippet trigger()}{m.row}{/snippet}{@render items(rowActions(table))}
      </Popover>
      <Popover label={m.column} class="">
        {#snippet trigger()}{m.column}{/snippet}{@render items(columnActions(table))}
      </Popover>
      <Popover label={m.sheet} class="">
        {#snippet trigger()}{m.sheet}{/snippet}
        {@render items(sheetActions)}
      </Popover>
      <FileButton
        label={m.importCsv}
        accept=".csv,.tsv,.txt"
        onfiles={([file]) => guard(() => importCsv(file))}
      />
    </div>
    {#if error}<p class="error" role="alert">{error}</p>{/if}
    {#if remarks.length}<p role="status">{remarks.join(' ')}</p>{/if}
    <GridView bind:this={gridView} {table} bind:totals {isFound} {guard} />
    <div class="cluster">
      <form class="cluster" onsubmit={findNext}>
        <input
          class="input"
          type="search"
          dir="auto"
          aria-label={m.find}
          placeholder={m.find}
          bind:value={sought}
        />
        {#if folded}<button class="button">{m.next}</button><span class="soft" role="status">
            {m.found(found.length)}
          </span>{/if}
      </form>
      <IconButton icon={Undo} label={m.undo} disabled={!table.canUndo} onclick={() => table.undo()} />
      {#if totalLines.length}<button class="button" onclick={writeTotals}>{m.writeTotals}</button>{/if}
      <button class="button primary" onclick={onclose}>{m.done}</button>
    </div>
  </div>
</Dialog>

<style>
  form {
    margin-inline-end: auto;
  }
  .input {
    width: 11rem;
  }
</style>
