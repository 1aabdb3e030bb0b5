<!-- @component The letters in view as a table, for those who cannot see the canvas. -->
<script lang="ts">
  import { cellOf, type Frame } from '#core/matrix/grid.ts';
  import { excerptOf, type MatrixPicture } from '#core/matrix/picture.ts';
  import Dialog from '../Dialog.svelte';
  import { matrixTableMessages as m } from './messages.ts';

  const { picture, frame, onclose }: { picture: MatrixPicture; frame: Frame; onclose: () => void } = $props();
  const [MOST_ROWS, MOST_COLUMNS] = [50, 60];

  /** Zoomed far out, the middle of the view. */
  const shown: Frame = $derived({
    top: frame.top + (Math.max(0, frame.rows - MOST_ROWS) >> 1),
    left: frame.left + (Math.max(0, frame.columns - MOST_COLUMNS) >> 1),
    rows: Math.min(frame.rows, MOST_ROWS),
    columns: Math.min(frame.columns, MOST_COLUMNS),
  });
  const rows = $derived(excerptOf(picture, shown));

  function describe(positions: readonly number[]): string {
    const [first, last] = [positions[0], positions[positions.length - 1]].map((at) =>
      cellOf(picture.grid, at),
    );
    return m.runs(first.row + 1, first.column + 1, last.row + 1, last.column + 1);
  }

  const columnNumber = (index: number): number => {
    const { width } = picture.grid;
    return ((((shown.left + index) % width) + width) % width) + 1;
  };
</script>

<Dialog title={m.title} wide {onclose}>
  <div class="stack">
    <div>
      {#each picture.marks.filter(({ positions }) => positions.length) as { label, positions }, index (index)}
        <p><strong>{label}</strong><br />{describe(positions)}</p>
      {/each}
    </div>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="sideways" role="group" aria-label={m.title} tabindex="0" dir={picture.direction}>
      <table>
        <thead>
          <tr>
            <td></td>
            {#each rows.at(0) ?? [], index (index)}<th scope="col">{columnNumber(index)}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each rows as cells, row (row)}
            <tr>
              <th scope="row">{shown.top + row + 1}</th>
              {#each cells as { glyph, marks }, column (column)}
                <td lang={picture.language}>
                  {#if marks.length}
                    <mark>{glyph}</mark>
                    <span class="visually-hidden">
                      ({marks.map((at) => picture.marks[at].label).join(', ')})
                    </span>
                  {:else}{glyph}{/if}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  </div>
</Dialog>

<style>
  table {
    margin-inline: auto;
    border-collapse: collapse;
    text-align: center;
  }
  th {
    min-width: 1.6rem;
    color: var(--ink-soft);
    font-size: 0.7rem;
    font-weight: 400;
  }
  td {
    position: relative;
    font: 1.2rem/1.3 var(--font-text);
  }
  mark {
    display: block;
    font-weight: 700;
  }
</style>
