<!-- @component A line under the notes, for as long as they are at risk. -->
<script lang="ts" module>
  let isDismissed = $state(false);
</script>

<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { DAY_MS, isBackupOld, mayBeCleared } from '#services/backup/storage.ts';
  import { catalogue } from '#services/notes/notes.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { backupMessages as m } from './messages.ts';

  const isDue = $derived(
    isBackupOld() && catalogue.all.some(({ createdAt }) => createdAt < Date.now() - DAY_MS),
  );
</script>

{#if !isDismissed && (mayBeCleared() || isDue)}
  <aside class="small">
    <p>{mayBeCleared() ? m.safari : m.remind}</p>
    <a class="button" href="#/backup">{m.backup}</a>
    <IconButton icon={X} label={uiMessages.close} onclick={() => (isDismissed = true)} />
  </aside>
{/if}

<style>
  aside {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 4px 12px;
    border-top: 1px solid var(--line);
    background: var(--chrome);
  }
  p {
    flex: 1;
  }
</style>
