<script lang="ts">
  import { untrack } from 'svelte';
  import { isAgeFile, openArchive, type Archive } from '#services/backup/archive.ts';
  import { previewMerge, syncWith } from '#services/backup/merging.ts';
  import MergePreview from '#ui/MergePreview.svelte';
  import { notices } from '#ui/notices.svelte.ts';
  import FormDialog from '../dialogs/FormDialog.svelte';
  import { backupMessages as m } from './messages.ts';

  const { file, onclose }: { file: Blob; onclose: () => void } = $props();
  let archive = $state.raw<Archive>();

  async function look(password: string): ReturnType<typeof previewMerge> {
    archive = await openArchive(file, password);
    return previewMerge(archive, 'sync');
  }

  async function run(): Promise<void> {
    if (archive) await syncWith(archive);
    notices.show({ text: m.synced });
  }
</script>

<FormDialog title={m.sync} action={m.syncNow} disabled={!archive} {run} {onclose}>
  {#await isAgeFile(untrack(() => file)) then isEncrypted}<MergePreview {isEncrypted} {look} />{/await}
</FormDialog>
