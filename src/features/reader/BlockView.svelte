<script lang="ts">
  import { untrack } from 'svelte';
  import { currentDisplay } from '#services/display.ts';
  import type { Decoration } from '#services/reader-extensions.ts';
  import { bookName, chapterLabel } from '#services/references.ts';
  import { toolsFor, type Block } from './blocks.ts';
  import { latest } from './latest.svelte.ts';
  import { readerMessages as m } from './messages.ts';
  import { useReading } from './reading.svelte.ts';
  import Typeset from './Typeset.svelte';

  const { block, width, ondraw }: { block: Block; width: number; ondraw: () => void } = $props();
  const NARROWEST_COLUMN = 185;
  const reading = useReading();
  const count = $derived(block.columns.length);
  const isStacked = $derived(
    count > 1 && (currentDisplay().parallel === 'stacked' || width < count * NARROWEST_COLUMN + 60),
  );
  const loading = latest(
    () => JSON.stringify(currentDisplay()),
    async (display) => (block.displayKey === display ? block.tools : toolsFor(block)),
  );
  const tools = $derived(loading.value ?? block.tools);

  const decorating = latest(
    () => ({
      decorators: reading.extensions.flatMap(({ decorate }) => decorate ?? []),
      redraws: reading.redraws,
    }),
    async ({ decorators }) => {
      const found = await Promise.all(
        block.columns.map(async ({ text, book }) =>
          (await Promise.all(decorators.map((decorate) => decorate(text, book, block.chapter)))).flat(),
        ),
      );
      return found.some((list) => list.length) ? found : undefined;
    },
  );
  const decorations = $derived.by(() => {
    const [{ hits }, added] = [reading, decorating.value];
    const [{ text, book }] = block.columns;
    if (hits?.text !== text.id || hits.verse.book !== block.book || hits.verse.chapter !== block.chapter)
      return added;
    const unit = book.seek(block.chapter, hits.verse.verse);
    return [
      [...hits.spans.map((span): Decoration => ({ ...span, unit, kind: 'hit' })), ...(added?.[0] ?? [])],
      ...(added?.slice(1) ?? []),
    ];
  });

  $effect(() => {
    void [tools, decorations, currentDisplay()];
    untrack(ondraw);
  });
</script>

<div class="block" data-block={block.key} style:--columns={isStacked ? 1 : count}>
  {#if block.siblings[0] === block}
    <h2 data-chapter="{block.book}.{block.chapter}">
      <bdi>{chapterLabel(block.columns[0].text, block)}</bdi>
    </h2>
    {#if block.absent.length}
      <p class="centred soft small">
        {m.lacksBook(block.absent.map((text) => text.abbreviation).join(', '), bookName(block.book))}
      </p>
    {/if}
    {#if !isStacked}
      <div class="names">
        {#each block.columns as { text } (text.id)}<span class={count > 1 ? text.direction : 'centred'}>
            {text.title}
          </span>{/each}
      </div>
    {/if}
  {/if}
  {#if loading.error}<p class="centred error" role="alert">{loading.error}</p>{/if}
  <Typeset passage={block} {tools} {decorations} {isStacked} />
</div>

<style>
  .block {
    display: flow-root;
    max-width: calc(var(--columns) * 32rem + 8rem);
    margin-inline: auto;
  }
  h2 {
    padding: 24px 12px 8px;
    font-size: 1.6rem;
    text-align: center;
  }
  .names {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    gap: clamp(18px, 8cqi / var(--columns), 56px);
    margin-bottom: 8px;
    padding: 4px 12px;
    border-bottom: 1px solid var(--line);
    color: var(--ink-soft);
    font-size: 0.8rem;
  }
  .ltr {
    text-align: left;
  }
  .rtl {
    text-align: right;
  }
  .centred {
    text-align: center;
  }
</style>
