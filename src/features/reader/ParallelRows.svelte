<script lang="ts">
  import type { Row } from '#core/references/align.ts';
  import type { ParallelChapter } from '#services/passages.ts';
  import { toOsis } from '#services/references.ts';
  import UnitText from '#ui/UnitText.svelte';
  import { readerMessages as m } from './messages.ts';

  interface Props {
    chapter: ParallelChapter;
    isChosen: (row: Row) => boolean;
    onchoose: (row: Row) => void;
  }

  const { chapter, isChosen, onchoose }: Props = $props();
</script>

<div class="rows" style:--columns={chapter.columns.length}>
  <div class="row names">
    {#each chapter.columns as { text } (text.id)}<span class:end={text.direction === 'rtl'}>
        {text.title}
      </span>{/each}
  </div>
  {#each chapter.rows as row (toOsis(row.kjv))}
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
    <div class="row" class:chosen={isChosen(row)} data-kjv={toOsis(row.kjv)} onclick={() => onchoose(row)}>
      {#each row.cells as cell, index (index)}
        {@const { text, book } = chapter.columns[index]}
        {#if cell.kind === 'verses'}
          <div class="scripture" lang={text.language} dir={text.direction} data-text={text.id}>
            {#each cell.pieces as piece (piece.unit)}
              {@const address = book.address(piece.unit)}
              {#each book.marks(piece.unit).filter((mark) => mark.kind === 'heading') as heading, at (at)}
                <p class="title">{heading.text}</p>
              {/each}
              <p>
                <span class="number" dir="ltr">
                  {address.chapter === chapter.chapter
                    ? ''
                    : `${address.chapter}:`}{address.verse}{piece.half}
                </span>
                <UnitText {book} unit={piece.unit} part={piece} />
              </p>
            {/each}
          </div>
        {:else if cell.kind === 'title'}
          <div class="scripture title" lang={text.language} dir={text.direction} data-text={text.id}>
            {cell.text}
          </div>
        {:else}
          <div class="gap" class:end={text.direction === 'rtl'} data-text={text.id}>
            {#if cell.kind === 'gap'}{m.omitted(text.abbreviation)}{:else if cell.kind === 'joined'}{m.joined(
                cell.verse.verse,
              )}{/if}
          </div>
        {/if}
      {/each}
    </div>
  {/each}
</div>

<style>
  .rows {
    container-type: inline-size;
    max-width: calc(var(--columns) * 32rem + 8rem);
    margin-inline: auto;
  }
  .row {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    align-items: baseline;
    gap: 0 clamp(20px, 4cqi, 56px);
    padding: 7px 12px;
    border-radius: var(--radius);
    scroll-margin: 25vh;
  }
  .chosen {
    background: var(--accent-wash);
  }
  .names {
    margin-bottom: 8px;
    border-bottom: 1px solid var(--line);
    border-radius: 0;
    color: var(--ink-soft);
    font-size: 0.8rem;
  }
  .end {
    text-align: right;
  }
  .number {
    color: var(--rubric);
    font: 600 0.72rem var(--font-ui);
    vertical-align: 0.3em;
  }
  .title,
  .gap {
    color: var(--ink-soft);
    font-style: italic;
  }

  @container (width < 32rem) {
    .row {
      grid-template-columns: minmax(0, 1fr);
      gap: 4px;
      padding-inline: 6px;
    }
    .names {
      display: none;
    }
  }
</style>
