<script lang="ts">
  import type { FollowUp, Report } from '#core/results/report.ts';
  import { Job } from '../job.svelte.ts';
  import JobStatus from '../JobStatus.svelte';
  import { glideTo } from '../reveal.ts';
  import ReportView from './ReportView.svelte';

  const { followUp, address }: { followUp: FollowUp; address: string } = $props();
  const job = new Job<Report>();
  const start = (): Promise<void> => job.run((control) => followUp.run(control));
  const hasStarted = $derived(
    job.isRunning || job.wasCancelled || job.error !== undefined || job.value !== undefined,
  );

  $effect(() => {
    if (followUp.isAutomatic) void start();
  });

  function reveal(section: HTMLElement): void {
    if (job.value && !followUp.isAutomatic) glideTo(section);
  }
</script>

{#if hasStarted}
  <section class="stack" class:card={!followUp.isAutomatic} {@attach reveal}>
    {#if !followUp.isAutomatic}<h2>{followUp.label}</h2>{/if}
    <JobStatus {job} label={followUp.isAutomatic ? followUp.label : undefined} />
    {#if job.value}<ReportView report={job.value} {address} />{/if}
  </section>
{:else if !followUp.isAutomatic}
  <button class="button" onclick={start}>{followUp.label}</button>
{/if}

<style>
  section {
    flex-basis: 100%;
    min-width: 0;
  }
  button {
    white-space: normal;
  }
</style>
