<!-- @component Every reference that a text makes, each leading to the passage and to the place that cites it. -->
<script lang="ts">
  import type { TextInfo } from '#core/text/types.ts';
  import { readerAddress } from '#services/addresses.ts';
  import { referencesIn, type CitedPassage } from '#services/cited.ts';
  import {
    formatReference,
    inBibleOrder,
    placeLabel,
    rangeToOsis,
    toOsis,
    verseRange,
  } from '#services/references.ts';
  import Dialog from '#ui/Dialog.svelte';
  import Check from '#ui/fields/Check.svelte';
  import JobStatus from '#ui/JobStatus.svelte';
  import { copyText } from '#ui/output.ts';
  import { latest } from '../latest.svelte.ts';
  import { readerMessages } from '../messages.ts';
  import { citedAddress } from '../place.ts';
  import { menuMessages as m } from './messages.ts';

  const { text, go, onclose }: { text: TextInfo; go: (address: string) => void; onclose: () => void } =
    $props();
  const PAGE = 200;
  const job = latest(() => text, referencesIn);
  let isSorted = $state(false);
  let shown = $state(PAGE);
  const list = $derived(
    isSorted ? job.value?.toSorted((a, b) => inBibleOrder(a.reference.first, b.reference.first)) : job.value,
  );
  const labels = ({ reference, at }: CitedPassage): string[] => [
    formatReference(reference),
    placeLabel(text, verseRange(at)),
  ];
</script>

<Dialog title={list ? m.cited(list.length) : readerMessages.listReferences} {onclose}>
  <JobStatus {job} />
  {#if list?.length}
    <div class="cluster">
      <Check label={m.inBibleOrder} bind:checked={isSorted} />
      <button class="button" onclick={() => copyText(list.map((item) => labels(item).join('\t')).join('\n'))}>
        {m.copyList}
      </button>
    </div>
    {#each list.slice(0, shown) as item, at (at)}
      {@const [passage, place] = labels(item)}
      <div style:display="flex">
        <button class="menu-item" onclick={() => go(citedAddress(rangeToOsis(item.reference)))}>
          {passage}
        </button>
        <button class="menu-item soft small" onclick={() => go(readerAddress(toOsis(item.at), [text.id]))}>
          <bdi>{place}</bdi>
        </button>
      </div>
    {/each}
    {#if list.length > shown}<button class="button" onclick={() => (shown += PAGE)}>{m.showMore}</button>{/if}
  {/if}
</Dialog>
