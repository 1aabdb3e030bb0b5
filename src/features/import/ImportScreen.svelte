<script lang="ts">
  import { untrack } from 'svelte';
  import { dropped } from '#services/drops.svelte.ts';
  import {
    droppedFiles,
    keep,
    type Corrections,
    type GivenFile,
    type Kept,
    type Reading,
    prepareToImport,
  } from '#services/importing/index.ts';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { mergeMessages } from '#ui/merge-messages.ts';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { Draft } from './draft.svelte.ts';
  import { importMessages as m } from './messages.ts';
  import ReadingCard from './ReadingCard.svelte';
  import { importLabels } from './screen.ts';
  import WayIn from './WayIn.svelte';

  const AT_A_TIME = 20;
  const reading = new Job<Reading[]>();
  const keeping = new Job<Kept[]>();
  let draft = $state.raw<Draft>();
  let shown = $state(AT_A_TIME);
  const parcels = $derived(draft?.parcels(reading.value ?? []) ?? []);
  const isBackup = ({ kind }: { kind: string }): boolean => kind === 'backup';

  function start(files: GivenFile[]): void {
    const fresh = (draft = new Draft(files));
    keeping.clear();
    reading.clear();
    void reading.run((control) => fresh.read(control));
  }

  function correct(name: string, change: Corrections): void {
    draft?.correct(name, change);
    reading.retry();
  }

  async function add(): Promise<void> {
    await keeping.run((control) => keep(parcels, control));
  }

  $effect(() => {
    if (keeping.value) untrack(() => reading.clear());
  });

  $effect(() => {
    const { items } = dropped;
    dropped.items = undefined;
    if (items) void attempt(async () => start(await droppedFiles(items)));
  });

  prepareToImport();
</script>

<div class="page">
  <div class="stack">
    <h1>{importLabels.label}</h1>
    <JobStatus job={reading} label={m.reading} />
    {#if draft && reading.value}
      {#if parcels.length}<p class="soft">{m.check}</p>{/if}
      {#each reading.value.slice(0, shown) as one, index (`${index} ${one.name}`)}
        <ReadingCard
          reading={one}
          {draft}
          isOneOfMany={reading.value.length > 1}
          oncorrect={(change) => correct(one.name, change)}
        />
      {/each}
      {#if reading.value.length > shown}
        <button type="button" class="button" onclick={() => (shown += AT_A_TIME)}>
          {m.more(reading.value.length - shown)}
        </button>
      {/if}
      <div class="stack actions sticks">
        <JobStatus job={keeping} label={m.keeping} />
        <div class="cluster">
          {#if parcels.length}
            <button
              type="button"
              class="button primary"
              disabled={reading.isRunning || keeping.isRunning}
              onclick={add}
            >
              {parcels.every(isBackup) ? mergeMessages.restore : m.add(parcels.length)}
            </button>
          {/if}
          {#if !keeping.isRunning}
            <button type="button" class="button" onclick={() => (reading.clear(), keeping.clear())}>
              {uiMessages.cancel}
            </button>
          {/if}
        </div>
      </div>
    {:else if keeping.value}
      <section class="card stack" role="status">
        <h2>{keeping.value.every(isBackup) ? mergeMessages.restored : m.added}</h2>
        {#each keeping.value as { title, address }, index (index)}
          <div class="cluster kept"><bdi>{title}</bdi><a class="button" href={address}>{m.open}</a></div>
        {/each}
      </section>
    {/if}
    <!-- It stays in the page, so that cancelling does not lose pasted text. -->
    <div hidden={reading.isRunning || reading.value !== undefined}><WayIn onfiles={start} /></div>
  </div>
</div>

<style>
  .actions {
    bottom: -48px;
    padding-block: 12px;
    background: var(--paper);
  }
  .kept {
    flex-wrap: nowrap;
    justify-content: space-between;
    overflow-wrap: anywhere;
  }
</style>
