<script lang="ts">
  import BookMarked from '@lucide/svelte/icons/book-marked';
  import { works, type WorkRow } from '#services/writing/kept.svelte.ts';
  import { fold } from '#services/writing/tables.ts';
  import { describeWork, importBibtex, repeatedKeys } from '#services/writing/works.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import FileButton from '#ui/FileButton.svelte';
  import KeptList from '../KeptList.svelte';
  import { workMessages as m } from './messages.ts';
  import WorkForm from './WorkForm.svelte';

  const MOST_SHOWN = 200;
  const job = new Job<Awaited<ReturnType<typeof importBibtex>>>();
  let editing = $state.raw<Partial<WorkRow>>();
  let filter = $state('');

  const repeated = $derived(repeatedKeys(works.list));
  const texts = $derived(works.list.map((work) => fold(`${work.key} ${describeWork(work)}`)));
  const matching = $derived(works.list.filter((_, index) => !filter || texts[index].includes(fold(filter))));
</script>

<div class="stack">
  <p class="soft">{m.about}</p>
  <p class="cluster">
    <button class="button primary" onclick={() => (editing = {})}>{m.add}</button>
    <FileButton
      label={m.import}
      accept=".bib,.bibtex,.txt"
      onfiles={([file]) => job.run(({ signal }) => importBibtex(file, signal))}
    />
  </p>
  <JobStatus {job} />
  {#if job.value}
    <p role="status">{m.added(job.value.added)} {job.value.known ? m.known(job.value.known) : ''}</p>
    {#if job.value.warning}<p class="error">{job.value.warning}</p>{/if}
    {#if job.value.faults.length}<p class="error">
        {m.faults(job.value.faults.slice(0, 20).join(' · '))}
      </p>{/if}
  {/if}
  {#if repeated.length}<p class="error">{m.repeated(repeated.join(', '))}</p>{/if}
  {#key editing}{#if editing}<WorkForm work={editing} ondone={() => (editing = undefined)} />{/if}{/key}
  {#if works.list.length > 5 || filter}<TextField
      label={m.filter}
      type="search"
      dir="auto"
      bind:value={filter}
    />{/if}
  <KeptList
    rows={matching.slice(0, MOST_SHOWN)}
    kept={works}
    nameOf={({ key }) => key}
    onedit={(work) => (editing = work)}
  >
    {#snippet children(work)}
      <div class="work">
        <strong dir="auto">{work.key}</strong><span dir="auto">{describeWork(work)}</span>
      </div>
    {/snippet}
  </KeptList>
  {#if !works.list.length && !editing}<EmptyState icon={BookMarked} title={m.none} />{/if}
  {#if matching.length > MOST_SHOWN}<p class="soft">{m.more(matching.length - MOST_SHOWN)}</p>{/if}
</div>

<style>
  .work {
    display: flex;
    flex-wrap: wrap;
    column-gap: 12px;
  }
  strong {
    flex: 0 0 9rem;
  }
  span {
    flex: 1 1 16rem;
  }
</style>
