<!-- @component The first items of a long list, and more on request. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { replaceMessages as m } from './messages.ts';

  const { items, size, children }: { items: Item[]; size: number; children: Snippet<[Item]> } = $props();
  let pages = $state(1);
  const shown = $derived(size * pages ** 2);
</script>

{#each items.slice(0, shown) as item (item)}{@render children(item)}{/each}
{#if items.length > shown}
  <p><button class="button quiet" onclick={() => pages++}>{m.showMore(items.length - shown)}</button></p>
{/if}
