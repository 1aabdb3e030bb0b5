<script lang="ts">
  import { givenFile, keep, readFiles, say, type Reading } from '#services/importing/index.ts';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { notices } from '#ui/notices.svelte.ts';
  import FileButton from '#ui/FileButton.svelte';
  import { noteMessages as m } from '../messages.ts';
  import FormDialog from './FormDialog.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const job = new Job<Reading[]>();
  const parcels = $derived(job.value?.flatMap((reading) => reading.parcels) ?? []);

  const read = (files: File[]): Promise<void> =>
    job.run((control) => readFiles(files.map(givenFile), { '*': { asNotes: true } }, control));

  async function run(): Promise<void> {
    await keep(parcels);
    notices.show({ text: m.imported });
  }
</script>

<FormDialog
  title={m.importNotes}
  text={m.importHint}
  action={m.importNow}
  disabled={job.isRunning || !parcels.length}
  {run}
  {onclose}
>
  <div class="cluster">
    <FileButton label={m.chooseFiles} multiple onfiles={read} />
    <FileButton label={m.chooseFolder} webkitdirectory onfiles={read} />
  </div>
  <JobStatus {job} label={m.reading} />
  {#each job.value ?? [] as { name, failure, warnings, parcels: found }, index (index)}
    {#if failure}<p class="error" role="alert"><bdi>{name}</bdi>: {say(failure)}</p>{/if}
    {#each found as { title }, at (at)}<h3><bdi>{title}</bdi></h3>{/each}
    {#each warnings as warning, at (at)}<p class="small soft">{say(warning)}</p>{/each}
  {/each}
</FormDialog>
