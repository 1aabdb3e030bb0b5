<script lang="ts">
  import FileQuestion from '@lucide/svelte/icons/file-question-mark';
  import NotebookPen from '@lucide/svelte/icons/notebook-pen';
  import { untrack } from 'svelte';
  import { makeAddress, type Route } from '#services/addresses.ts';
  import { offerCommands } from '#services/commands.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { recoverDrafts } from '#services/notes/drafts.ts';
  import { prepareSearch } from '#services/notes/find.ts';
  import { lockNow, locks } from '#services/notes/locks.svelte.ts';
  import { catalogue, loadNotes } from '#services/notes/notes.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import { addFolder, addNote } from './actions.ts';
  import StorageAdvice from './backup/StorageAdvice.svelte';
  import { noteMessages as m } from './messages.ts';
  import NoteList from './NoteList.svelte';
  import NoteView from './NoteView.svelte';
  import { noteLabels } from './screen.ts';
  import Shelves from './Shelves.svelte';

  const { route }: { route: Route } = $props();
  const navigator = useNavigator();
  const go = (address: string): void => navigator.go(address);
  let isRecovered = $state(false);
  const note = $derived(isRecovered ? catalogue.get(route.path) : undefined);
  const folder = $derived(catalogue.get(route.params.get('in') ?? ''));
  const isNew = $derived(catalogue.isComplete && !route.path && !catalogue.ofKind('note').length);
  const listAddress = $derived(makeAddress('notes', Object.fromEntries(route.params)));
  /** Where there is no room for both, the notebooks take the list's place until one is chosen. */
  let showsShelves = $state(false);

  void attempt(async () => {
    await recoverDrafts();
    // The open note need not wait for thousands of others.
    await catalogue.fetch([untrack(() => route.path)]);
    isRecovered = true;
    await loadNotes();
    await prepareSearch();
  });

  $effect(() => {
    void route;
    showsShelves = false;
  });

  offerCommands(() => [
    { id: 'notes.new', label: m.newNote, key: 'Alt+n', run: () => void attempt(() => addNote(go, folder)) },
    { id: 'notes.notebook', label: m.newNotebook, run: () => addFolder(go, 'notebook') },
    ...(locks.areOpen ? [{ id: 'notes.lock', label: m.lockNow, run: () => void attempt(lockNow) }] : []),
  ]);
</script>

<div class="note-workspace">
  <h1 class="visually-hidden">{noteLabels.notes}</h1>
  <div class="columns" class:has-note={route.path} class:is-new={isNew} class:shows-shelves={showsShelves}>
    <div class="shelves"><Shelves {route} onchoose={() => (showsShelves = false)} /></div>
    <div class="list"><NoteList {route} {folder} onshelves={() => (showsShelves = true)} /></div>
    <div class="note">
      {#if note?.kind === 'note'}
        {#key note.id}<NoteView {note} {listAddress} />{/key}
      {:else if route.path && catalogue.isComplete && isRecovered}
        <EmptyState icon={FileQuestion} title={m.notHere}>
          <p>{m.notHereText}</p>
          <a class="button" href={listAddress}>{m.backToList}</a>
        </EmptyState>
      {:else if !route.path}
        <EmptyState icon={NotebookPen} title={m.welcome}><p>{m.welcomeText}</p></EmptyState>
      {/if}
    </div>
  </div>
  <StorageAdvice />
</div>

<style>
  .note-workspace {
    container: notes / inline-size;
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .columns {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .shelves,
  .list {
    position: relative;
    flex: none;
    width: 18.5rem;
    overflow-y: auto;
    border-inline-end: 1px solid var(--line);
  }
  .note {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  @container notes (width >= 70rem) {
    .shelves {
      width: 14.5rem;
    }
  }
  @container notes (width < 70rem) {
    .columns:not(.shows-shelves) .shelves,
    .shows-shelves .list {
      display: none;
    }
  }
  @container notes (width < 50rem) {
    .shelves,
    .list {
      width: 100%;
      border: 0;
    }
    .has-note :is(.shelves, .list),
    .columns:not(.has-note, .is-new) .note {
      display: none;
    }
    .is-new {
      flex-direction: column;
      overflow-y: auto;
    }
  }
</style>
