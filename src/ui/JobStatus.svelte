<!-- @component A job's progress with its Cancel button, or its error with a way to try again. -->
<script lang="ts">
  import type { Job } from './job.svelte.ts';
  import { uiMessages as m } from './messages.ts';

  const { job, label }: { job: Job<unknown>; label?: string } = $props();
</script>

{#if job.isRunning}
  <div class="status running" role="status">
    <span class="soft">{label ?? m.working}</span>
    <progress value={job.progress ?? 0} aria-label={label ?? m.working}></progress>
    <button type="button" class="button" onclick={() => job.cancel()}>{m.cancel}</button>
  </div>
{:else if job.error || job.wasCancelled}
  <div class="status" role="alert">
    <span class:error={job.error}>{job.error ?? m.cancelled}</span>
    <button type="button" class="button" onclick={() => job.retry()}>{m.tryAgain}</button>
  </div>
{/if}

<style>
  .status {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  progress {
    flex: 1;
    min-width: 40px;
  }
  /* A job that ends quickly never shows, and never moves the page. */
  .running {
    animation: wait 0.25s steps(1) !important;
  }
  @keyframes wait {
    from {
      position: absolute;
      visibility: hidden;
    }
  }
</style>
