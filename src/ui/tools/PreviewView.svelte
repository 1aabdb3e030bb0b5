<!-- @component A row's passages, side by side, or its matrix. It fills its positioned parent. -->
<script lang="ts">
  import type { Preview } from '#core/results/report.ts';
  import Excerpt from '../Excerpt.svelte';
  import { Job } from '../job.svelte.ts';
  import JobStatus from '../JobStatus.svelte';
  import MarkSwatch from '../matrix/MarkSwatch.svelte';
  import MatrixCanvas from '../matrix/MatrixCanvas.svelte';
  import { toolMessages as m } from './messages.ts';

  const { load }: { load: () => Preview | Promise<Preview> } = $props();
  const job = new Job<Preview>();

  $effect(() => {
    const preview = load();
    void job.run(async () => preview);
  });
</script>

{#if job.value && 'picture' in job.value}
  {@const { picture, address } = job.value}
  <div class="pictured">
    <div class="cluster key">
      {#each picture.marks as { label }, index (index)}<span>
          <MarkSwatch {index} /><bdi lang={picture.language}>{label}</bdi>
        </span>{/each}
      <a href={address}>{m.openMatrix}</a>
    </div>
    <div class="canvas">
      <MatrixCanvas {picture} focus={picture.marks.flatMap((mark) => mark.positions)} />
    </div>
  </div>
{:else}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="passages" tabindex="0">
    {#each job.value?.passages ?? [] as { caption, excerpt }, index (index)}
      <div>
        <h3>{caption}</h3>
        <p dir={excerpt.direction}><Excerpt {excerpt} /></p>
      </div>
    {/each}
    <JobStatus {job} />
  </div>
{/if}

<style>
  .pictured,
  .passages {
    position: absolute;
    inset: 0;
    display: flex;
  }
  .pictured {
    flex-direction: column;
  }
  .key {
    gap: 0 14px;
    padding: 0 12px;
  }
  .key > * {
    display: inline-flex;
    align-items: center;
    gap: 4px;
  }
  .key a {
    min-height: var(--target);
    margin-inline-start: auto;
    font-size: 0.85rem;
  }
  .canvas {
    position: relative;
    flex: 1;
  }
  .passages {
    gap: 20px;
    padding: 4px 16px 16px;
    overflow-y: auto;
    outline-offset: -2px;
    --text-size: 1.05rem;
  }
  .passages > div {
    flex: 1;
    min-width: 0;
  }
</style>
