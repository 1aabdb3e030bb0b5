<script lang="ts">
  import Shuffle from '@lucide/svelte/icons/shuffle';
  import type { ChanceVerdict } from '#core/els/chance.ts';
  import { compareWithChance, type ElsResult } from '#services/els.ts';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { elsMessages as m } from './messages.ts';

  const { result, seed, onseed }: { result: ElsResult; seed?: number; onseed: (seed: number) => void } =
    $props();
  const check = new Job<ChanceVerdict>();

  $effect(() => {
    const [searched, chosen] = [result, seed];
    check.clear();
    if (chosen !== undefined) void check.run((control) => compareWithChance(searched, chosen, control));
  });
</script>

{#if seed === undefined}
  <p><button class="button" onclick={() => onseed(1)}><Shuffle size={16} />{m.isUnusual}</button></p>
{:else if check.value}
  {@const { verdict, counts, atLeast, atMost } = check.value}
  <p role="status">
    <strong>{m[verdict]}</strong>
    {m.shuffleSpread(counts.length, Math.min(...counts), Math.max(...counts))}
    {atLeast <= atMost ? m.asMany(atLeast) : m.asFew(atMost)}
    {#if verdict !== 'ordinary'}<span class="soft">{m.caution}</span>{/if}
  </p>
  <p class="cluster soft small">
    <button class="button" onclick={() => onseed(seed + 1)}>{m.shuffleAgain}</button>{m.seed(seed)}
  </p>
{/if}
<JobStatus job={check} label={m.shuffling} />
