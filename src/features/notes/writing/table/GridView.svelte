<script lang="ts">
  import { tick } from 'svelte';
  import { addRow, columnOf, totalOf, TOTALS, type CellPlace, type Total } from '#services/writing/tables.ts';
  import { pasteSheet, region } from './actions.ts';
  import { tableMessages as m } from './messages.ts';
  import type { TableEditor } from './table-editor.svelte.ts';

  interface Props {
    table: TableEditor;
    totals: Partial<Record<number, Total>>;
    isFound: (cell: string) => boolean;
    /** Runs an action and shows its failure. */
    guard: (action: () => unknown) => unknown;
  }

  let { table, totals = $bindable(), isFound, guard }: Props = $props();
  const PAGE = 100;
  let box: HTMLElement;

  const first = $derived(1 + Math.floor(Math.max(0, table.at.row - 1) / PAGE) * PAGE);
  const shown = $derived([...table.grid.rows.keys()].slice(first, first + PAGE));

  export async function show(at: CellPlace, takesFocus = true): Promise<void> {
    table.moveTo(at);
    await tick();
    const input = box.querySelector<HTMLInputElement>('.current');
    if (takesFocus) input?.focus();
    else input?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = (
      { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 } as Partial<Record<string, number>>
    )[event.key];
    const isUndo = event.key === 'z' && (event.ctrlKey || event.metaKey);
    if (event.isComposing || !(step ?? isUndo)) return;
    event.preventDefault();
    if (!step) return table.undo();
    const row = table.at.row + step;
    if (event.key === 'Enter' && row === table.grid.rows.length) table.change((grid) => addRow(grid, row));
    void show({ ...table.at, row });
  }

  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    guard(() => pasteSheet(table, text));
  }
</script>

{#snippet cells(row: number)}
  <tr>
    {#each table.grid.rows[row] as cell, column (column)}
      {@const side = table.grid.alignments[column]}
      <td>
        <input
          value={cell}
          dir="auto"
          autocomplete="off"
          aria-label={row ? m.cell(row, column + 1) : m.headerCell(column + 1)}
          class={{ current: row === table.at.row && column === table.at.column, found: isFound(cell) }}
          style:text-align={side === 'none' ? undefined : side}
          data-autofocus={row + column ? undefined : ''}
          onfocus={() => table.moveTo({ row, column })}
          oninput={({ currentTarget }) => table.type(currentTarget.value, { row, column })}
          {onkeydown}
          {onpaste}
        />
      </td>
    {/each}
  </tr>
{/snippet}

<div class="scroller sideways" bind:this={box}>
  <table>
    <thead>{@render cells(0)}</thead>
    <tbody>
      {#each shown as row (row)}{@render cells(row)}{/each}
    </tbody>
    <tfoot>
      <tr>
        {#each table.grid.alignments.keys() as column (column)}
          {@const total = totals[column]}
          <td>
            <div>
              <select aria-label={m.totalOf(column + 1)} bind:value={totals[column]}>
                <option value={undefined}>{m.noTotal}</option>
                {#each TOTALS as name (name)}<option value={name}>{m[name]}</option>{/each}
              </select>
              <output>{total ? totalOf(columnOf(table.grid, column), total, region()) || '–' : ''}</output>
            </div>
          </td>
        {/each}
      </tr>
    </tfoot>
  </table>
</div>
{#if table.grid.rows.length > PAGE + 1}
  <p class="cluster">
    <button class="button" disabled={first === 1} onclick={() => show({ ...table.at, row: first - 1 })}>
      {m.earlier}
    </button>
    <button
      class="button"
      disabled={first + PAGE >= table.grid.rows.length}
      onclick={() => show({ ...table.at, row: first + PAGE })}
    >
      {m.later}
    </button>
  </p>
{/if}

<style>
  .scroller {
    max-height: 55dvh;
    overflow: auto;
    scroll-padding-block: var(--target);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  td {
    min-width: 9rem;
    padding: 0;
    border-inline-end: 1px solid var(--line);
    border-bottom: 1px solid var(--line);
  }
  thead,
  tfoot {
    position: sticky;
    inset-block: 0;
    background: var(--chrome);
    font-weight: 600;
  }
  input,
  select {
    min-height: var(--target);
    padding-inline: 8px;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    font-size: 16px;
    outline-offset: -2px;
  }
  input {
    width: 100%;
  }
  select {
    background: var(--chrome);
    color: var(--ink-soft);
    font-weight: normal;
  }
  tfoot div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding-inline-end: 8px;
    white-space: nowrap;
  }
  .found {
    background: var(--hit);
  }
  .current {
    outline: 2px solid var(--accent);
  }
</style>
