<!-- @component A paragraph of a dictionary, with its styles, notes and links. -->
<script lang="ts">
  import { cutIntoRuns } from '#core/text/runs.ts';
  import type { Mark } from '#core/text/types.ts';

  const {
    text,
    marks = [],
    linkTo,
  }: { text: string; marks?: Mark[]; linkTo: (osis: string) => string } = $props();
  // A long entry is cut a line at a time, since cutting takes the square of its marks.
  const lines = $derived([
    ...new Set([0, ...marks.filter(({ kind }) => kind === 'line').map(({ from }) => from)]),
  ]);
  const runs = $derived(
    lines.flatMap((from, index) => {
      const to = lines.at(index + 1) ?? text.length;
      return cutIntoRuns(
        { from, to },
        text.length,
        marks.filter((mark) => mark.to >= from && mark.from <= to),
      );
    }),
  );
</script>

{#each runs as { from, to, points, covering }, index (index)}
  {@const link = covering.find(({ kind }) => kind === 'link')?.text}
  {#each points as mark, place (place)}
    {#if mark.kind === 'line' && from > 0}<br />
    {:else if mark.kind === 'heading'}<b class="heading">{mark.text}</b>
    {:else if mark.kind === 'note' || mark.kind === 'item'}<span class="aside soft">
        {mark.kind === 'note' ? `[${mark.text}]` : mark.text}
      </span>{/if}
  {/each}<svelte:element
    this={link ? 'a' : 'span'}
    href={link && linkTo(link)}
    class={covering.map(({ kind }) => kind)}
  >
    {text.slice(from, to)}
  </svelte:element>
{/each}

<style>
  .italic {
    font-style: italic;
  }
  .bold {
    font-weight: bold;
  }
  .heading {
    display: block;
  }
  .aside {
    margin-inline: 0.25em;
    font-size: 0.85em;
  }
</style>
