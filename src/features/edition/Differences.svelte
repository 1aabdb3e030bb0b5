<script lang="ts">
  import Equal from '@lucide/svelte/icons/equal';
  import type { ResultList } from '#core/results/list.ts';
  import type { TextInfo } from '#core/text/types.ts';
  import { differenceList, findDifferences } from '#services/editions.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import ResultListView from '#ui/results/ResultListView.svelte';
  import { editionMessages as m } from './messages.ts';

  const { text, base, address }: { text: TextInfo; base: TextInfo; address: string } = $props();
  const job = new Job<ResultList>();

  $effect(() => {
    const words = { title: m.differencesOf(text.title, base.title), place: m.place };
    void job.run(async (control) =>
      differenceList(text, base, await findDifferences(text, base, control), words),
    );
  });
</script>

<JobStatus {job} />
{#if job.value?.total}
  <h2>{m.differenceCount(job.value.total)}</h2>
  <div class="list"><ResultListView list={job.value} {address} /></div>
{:else if job.value}
  <EmptyState icon={Equal} title={m.same} />
{/if}

<style>
  .list {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: 60dvh;
  }
</style>
