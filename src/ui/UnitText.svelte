<!-- @component A verse or part of one, set with its marks. Put it in an element that has the text's `lang` and `dir`. -->
<script lang="ts">
  import type { Book } from '#core/text/book.ts';
  import { cutIntoRuns } from '#core/text/runs.ts';
  import type { Span } from '#core/text/types.ts';

  const { book, unit, part }: { book: Book; unit: number; part: Span } = $props();
  const text = $derived(book.text(unit));
  const runs = $derived(cutIntoRuns(part, text.length, book.marks(unit)));
</script>

{#each runs as { from, to, closed, points, covering } (from)}
  {#each [...closed, ...points] as mark, index (index)}
    {#if mark.kind === 'qere' && mark.text}<span class="reading">[{mark.text}]</span>
    {:else if mark.kind === 'sign'}<span class="sign">{mark.text}</span>
    {:else if mark.kind === 'colophon'}<span class="colophon">{mark.text}</span>
    {:else if mark.kind === 'line' && from > part.from}<br />{/if}
  {/each}<span class={covering.map((mark) => mark.kind)}>{text.slice(from, to)}</span>
{/each}

<style>
  .italic {
    font-style: italic;
  }
  .large {
    font-size: 1.35em;
    line-height: 1;
  }
  .small {
    font-size: 0.72em;
  }
  .raised {
    font-size: 0.8em;
    vertical-align: 0.35em;
    line-height: 1;
  }
  .qere {
    color: var(--ink-soft);
  }
  .reading {
    margin-inline: 0.2em;
  }
  .sign {
    margin-inline: 0.6em;
    color: var(--ink-soft);
    font-size: 0.7em;
  }
  .colophon {
    display: block;
    margin-top: 0.8em;
    color: var(--ink-soft);
    font-size: 0.85em;
    font-style: italic;
  }
</style>
