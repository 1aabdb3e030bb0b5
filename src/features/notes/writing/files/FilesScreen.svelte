<script lang="ts">
  import type { Route } from '#services/addresses.ts';
  import { filesOfFolder, hasPickers, pickFile, pickFolder } from '#services/writing/disk.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import FileButton from '#ui/FileButton.svelte';
  import FileEditor from './FileEditor.svelte';
  import FolderSearch from './FolderSearch.svelte';
  import { fileMessages as m } from './messages.ts';
  import { desk } from './open-file.svelte.ts';

  const { route }: { route: Route } = $props();

  async function open(): Promise<void> {
    const source = await pickFile();
    if (source) await desk.open(source);
  }
</script>

{#each desk.file ? [desk.file] : [] as file (file)}
  <FileEditor {file} />
{:else}
  <div class="page">
    <div class="stack">
      <h1>{m.title}</h1>
      <p class="soft">{m.about}</p>
      <p class="cluster">
        {#if hasPickers()}
          <button class="button primary" onclick={() => attempt(open)}>{m.open}</button>
          <button class="button" onclick={() => attempt(async () => (desk.folder = await pickFolder()))}>
            {m.chooseFolder}
          </button>
        {:else}
          <FileButton
            label={m.open}
            onfiles={([file]) => attempt(() => desk.open({ path: file.name, file }))}
          />
          <FileButton
            label={m.chooseFolder}
            webkitdirectory
            onfiles={(files) => (desk.folder = filesOfFolder(files))}
          />
        {/if}
      </p>
      {#if desk.folder}<FolderSearch {route} files={desk.folder} />{/if}
    </div>
  </div>
{/each}
