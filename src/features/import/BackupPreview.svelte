<script lang="ts">
  import { openArchive, type Archive, type BackupParcel } from '#services/backup/archive.ts';
  import { previewMerge, unknownTables } from '#services/backup/merging.ts';
  import type { Parcel } from '#services/importing/index.ts';
  import { mergeMessages as m } from '#ui/merge-messages.ts';
  import MergePreview from '#ui/MergePreview.svelte';

  const { parcel }: { parcel: Parcel } = $props();
  const backup = $derived(parcel as BackupParcel);
  let archive = $state.raw<Archive>();

  async function look(password: string): ReturnType<typeof previewMerge> {
    // What is kept afterwards is this same parcel, now opened.
    archive = backup.archive ??= await openArchive(backup.encrypted ?? new Blob(), password);
    return previewMerge(archive, 'restore');
  }
</script>

<h2><bdi>{archive?.title ?? parcel.title}</bdi></h2>
{#if archive}
  <p class="soft">{m.madeAt(archive.madeAt)}</p>
  {#if unknownTables(archive).length}<p class="error">{m.unknown(unknownTables(archive).join(', '))}</p>{/if}
{/if}
{#key parcel}<MergePreview isEncrypted={!backup.archive} {look} />{/key}
