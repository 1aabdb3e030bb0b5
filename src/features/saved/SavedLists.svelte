<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { putSavedList, removeSavedList, savedLists, type SavedList } from '#services/result-lists.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt, notices } from '#ui/notices.svelte.ts';
  import { savedMessages as m } from './screen.ts';

  const lists = new Job<SavedList[]>();
  void lists.run(savedLists);

  async function remove(list: SavedList): Promise<void> {
    await removeSavedList(list.id);
    lists.retry();
    const run = (): Promise<void> => attempt(() => putSavedList(list).then(() => lists.retry()));
    notices.show({ text: m.removed(list.name), action: { label: uiMessages.undo, run } });
  }
</script>

<div class="page">
  <div class="stack">
    <h1>{m.label}</h1>
    <JobStatus job={lists} />
    {#each lists.value ?? [] as list (list.id)}
      <div class="card">
        <a href={list.address}>
          <span>{list.name}</span><span class="soft small">{m.summary(list.total, list.savedAt)}</span>
        </a>
        <IconButton icon={Trash2} label={m.remove(list.name)} onclick={() => attempt(() => remove(list))} />
      </div>
    {:else}
      {#if lists.value}<EmptyState icon={Bookmark} title={m.none}><p>{m.noneHint}</p></EmptyState>{/if}
    {/each}
  </div>
</div>

<style>
  .card {
    display: flex;
    align-items: center;
    padding-block: 10px;
  }
  a {
    display: grid;
    flex: 1;
    min-height: var(--target);
    justify-items: start;
    text-decoration: none;
    overflow-wrap: anywhere;
  }
</style>
