<script lang="ts">
  import Folder from '@lucide/svelte/icons/folder';
  import KeyRound from '@lucide/svelte/icons/key-round';
  import Link from '@lucide/svelte/icons/link';
  import Lock from '@lucide/svelte/icons/lock';
  import { excerptOf } from '#services/notes/find.ts';
  import { catalogue, isFolder, type Item } from '#services/notes/notes.ts';
  import { noteMessages as m, titleOf } from './messages.ts';

  const { item, href, words, isCurrent }: { item: Item; href: string; words?: string[]; isCurrent: boolean } =
    $props();
  const { text, hits } = $derived(excerptOf(item.body, words));
  const folder = $derived(catalogue.get(item.parent));
  const Icon = $derived(
    item.lock ? Lock : isFolder(item) ? Folder : item.entry && { link: Link, secret: KeyRound }[item.entry],
  );
</script>

<a {href} aria-current={isCurrent ? 'true' : undefined}>
  <strong dir="auto">
    {#if Icon}<Icon size={13} />{/if}
    {titleOf(item)}
  </strong>
  <span class="small soft excerpt" dir="auto">
    {#each hits as { from, to }, index (from)}{text.slice(index ? hits[index - 1].to : 0, from)}<mark>
        {text.slice(from, to)}
      </mark>{/each}{text.slice(hits.at(-1)?.to)}
  </span>
  <span class="soft when">
    {m.date(item.changedAt)}{#if folder}&nbsp;· <bdi>{titleOf(folder)}</bdi>{/if}
  </span>
</a>

<style>
  a {
    display: grid;
    flex: 1;
    gap: 1px;
    min-width: 0;
    padding: 8px;
    border-radius: var(--radius);
    color: inherit;
    text-decoration: none;
    overflow-wrap: anywhere;
  }
  a:is(:hover, [aria-current]) {
    background: var(--accent-wash);
  }
  strong {
    font-weight: 600;
  }
  .excerpt {
    max-height: 2lh;
    overflow: hidden;
  }
  mark {
    color: var(--ink);
  }
  .when {
    font-size: 0.75rem;
  }
</style>
