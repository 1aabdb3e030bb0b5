<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { offerCommands } from '#services/commands.svelte.ts';
  import { givenFile, type GivenFile } from '#services/importing/index.ts';
  import { tidy } from '#services/importing/tidy.ts';
  import TextArea from '#ui/fields/TextArea.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import FileButton from '#ui/FileButton.svelte';
  import { importMessages as m } from './messages.ts';

  const { onfiles }: { onfiles: (files: GivenFile[]) => void } = $props();
  let pasted = $state('');
  let tidied = $state<{ before: string; after: string }>();

  const take = (files: File[]): void => onfiles(files.map(givenFile));

  function tidyPasted(): void {
    tidied = { before: pasted, after: (pasted = tidy(pasted)) };
  }

  offerCommands(() => (pasted ? [{ id: 'tidy', label: m.tidyCommand, run: tidyPasted }] : []));
</script>

<div class="stack">
  <div class="zone">
    <FileUp size={36} strokeWidth={1.3} />
    <h2>{m.drop}</h2>
    <p class="soft">{m.stays}</p>
    <div class="cluster">
      <FileButton label={m.chooseFiles} isPrimary multiple onfiles={take} />
      <FileButton label={m.chooseFolder} webkitdirectory onfiles={take} />
    </div>
  </div>
  <details class="fold">
    <summary>{m.paste}</summary>
    <div class="stack">
      <TextArea label={m.pasted} bind:value={pasted} rows={9} hint={m.tidyHint} />
      <div class="cluster">
        <button
          type="button"
          class="button primary"
          disabled={!pasted.trim()}
          onclick={() => onfiles([{ name: m.pasted, blob: new Blob([pasted]) }])}
        >
          {m.readPasted}
        </button>
        {#if tidied?.after === pasted && tidied.before !== pasted}
          <button type="button" class="button" onclick={() => (pasted = tidied?.before ?? pasted)}>
            {uiMessages.undo}
          </button>
        {:else}
          <button type="button" class="button" disabled={!pasted.trim()} onclick={tidyPasted}>
            {m.tidy}
          </button>
        {/if}
      </div>
    </div>
  </details>
  <h3>{m.formats}</h3>
  {#each [m.bibleFormats, m.studyFormats, m.documentFormats, m.hymnFormats, m.ownFormats] as formats (formats)}<p
      class="soft"
    >
      {formats}
    </p>{/each}
</div>

<style>
  .zone {
    display: grid;
    justify-items: center;
    gap: 12px;
    padding: 36px 16px;
    border: 2px dashed var(--line-strong);
    border-radius: var(--radius-large);
    text-align: center;
  }
  .zone .cluster {
    justify-content: center;
  }
</style>
