<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { library, type Holding } from '#services/library.svelte.ts';
  import { storageUse, type StorageUse } from '#services/shelf.ts';
  import { exportHolding } from '#services/text-export.ts';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { download } from '#ui/output.ts';
  import DetailsDialog from './DetailsDialog.svelte';
  import HoldingRow from './HoldingRow.svelte';
  import { libraryMessages as m } from './messages.ts';
  import RemoveDialog from './RemoveDialog.svelte';

  const storage = new Job<StorageUse>();
  const exporting = new Job<void>();
  let detailed = $state.raw<Holding>();
  let doomed = $state.raw<Holding>();

  const groupOf = ({ group, kind }: Holding): string => group || m[kind];
  const groups = $derived([...new Set(library.holdings.map(groupOf))]);

  $effect(() => {
    if (library.holdings.length) void storage.run(storageUse);
  });

  function save(holding: Holding, format: 'osis' | 'text'): void {
    void exporting.run(async (control) =>
      download(
        await exportHolding(holding, format, control),
        `${holding.title}.${format === 'osis' ? 'osis.xml' : 'txt'}`,
      ),
    );
  }
</script>

<div class="page">
  <div class="stack">
    <div class="cluster top">
      <h1>{m.heading}</h1>
      <a class="button primary" href="#/import"><Plus size={18} />{m.add}</a>
    </div>
    <JobStatus job={exporting} label={m.exporting} />
    {#each groups as group (group)}
      {@const members = library.holdings.filter((holding) => groupOf(holding) === group)}
      <h2><bdi>{group}</bdi></h2>
      <ul class="card" aria-label={group}>
        {#each members as holding, index (holding.id)}
          <HoldingRow
            {holding}
            size={storage.value?.sizes.get(holding.id)}
            above={members[index - 1]}
            below={members[index + 1]}
            ondetails={() => (detailed = holding)}
            onremove={() => (doomed = holding)}
            onexport={(format) => save(holding, format)}
          />
        {/each}
      </ul>
    {/each}
    {#if storage.value}
      {@const { sizes, estimate } = storage.value}
      <p class="soft small">
        {m.textsUse([...sizes.values()].reduce((sum, size) => sum + size, 0))}
        {#if estimate?.quota}{m.used(estimate.usage ?? 0, estimate.quota)}{/if}
      </p>
    {/if}
  </div>
</div>

{#if detailed}<DetailsDialog holding={detailed} {groups} onclose={() => (detailed = undefined)} />{/if}
{#if doomed}<RemoveDialog holding={doomed} onclose={() => (doomed = undefined)} />{/if}

<style>
  .top {
    justify-content: space-between;
  }
  h2 {
    margin-top: 8px;
  }
  ul {
    margin: 0;
    padding-block: 2px;
    list-style: none;
  }
</style>
