<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { BOOKMARK_KEYS, bookmarks, type Bookmark } from '#services/bookmarks.svelte.ts';
  import Dialog from '#ui/Dialog.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt, notices } from '#ui/notices.svelte.ts';
  import { readerMessages } from '../messages.ts';
  import { visited } from '../place.ts';
  import { useReading } from '../reading.svelte.ts';
  import { menuMessages as m } from './messages.ts';

  const { go, onclose }: { go: (address: string) => void; onclose: () => void } = $props();
  const reading = useReading();
  let name = $state('');

  async function add(): Promise<void> {
    await bookmarks.add(name.trim() || reading.label, reading.address);
    name = '';
  }

  async function remove(bookmark: Bookmark): Promise<void> {
    await bookmarks.remove(bookmark);
    notices.show({
      text: m.removed(bookmark.name),
      action: { label: uiMessages.undo, run: () => void attempt(() => bookmarks.put(bookmark)) },
    });
  }
</script>

<Dialog title={readerMessages.places} {onclose}>
  <div class="stack">
    <form onsubmit={(event) => (event.preventDefault(), attempt(add))}>
      <TextField label={m.bookmarkName} placeholder={reading.label} bind:value={name} />
      <button class="button primary" disabled={!reading.spot}>{m.addBookmark}</button>
    </form>
    {#if bookmarks.list.length}
      <section>
        <h3>{m.bookmarks}</h3>
        {#each bookmarks.list as bookmark (bookmark.id)}
          <div class="line">
            <button class="menu-item" onclick={() => go(bookmark.address)}><bdi>{bookmark.name}</bdi></button>
            <select
              class="input"
              aria-label={m.keyOf(bookmark.name)}
              value={bookmark.key ?? ''}
              onchange={({ currentTarget: { value } }) =>
                attempt(() => bookmarks.put({ ...bookmark, key: value || undefined }))}
            >
              <option value="">{m.noKey}</option>
              {#each BOOKMARK_KEYS as key (key)}<option value={key}>{key}</option>{/each}
            </select>
            <IconButton
              icon={X}
              label={m.remove(bookmark.name)}
              onclick={() => attempt(() => remove(bookmark))}
            />
          </div>
        {/each}
      </section>
    {/if}
    {#if visited.value.length}
      <section>
        <h3>{m.history}</h3>
        {#each visited.value as { label, address } (label)}<button
            class="menu-item"
            onclick={() => go(address)}
          >
            <bdi>{label}</bdi>
          </button>{/each}
        <button class="menu-item soft" onclick={() => (visited.value = [])}>{m.clearHistory}</button>
      </section>
    {/if}
  </div>
</Dialog>

<style>
  form {
    display: grid;
    align-items: end;
    gap: 8px;
    grid-template-columns: minmax(0, 1fr) auto;
  }
  .line {
    display: flex;
    align-items: center;
    gap: 4px;
    margin-top: 4px;
  }
  select {
    flex: 0 0 6rem;
  }
</style>
