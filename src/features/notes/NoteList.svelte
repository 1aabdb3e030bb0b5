<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Library from '@lucide/svelte/icons/library';
  import Plus from '@lucide/svelte/icons/plus';
  import { changeAddress, makeAddress, type Route } from '#services/addresses.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { findNotes } from '#services/notes/find.ts';
  import {
    catalogue,
    createItem,
    readOnlyBy,
    updateItem,
    type Item,
    type NoteOrder,
  } from '#services/notes/notes.ts';
  import { inBin, notesIn, sorted } from '#services/notes/organise.ts';
  import { preference } from '#services/preferences.svelte.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { messageOf } from '#ui/language.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { actionsFor, addNote, askToPurge, type Action } from './actions.ts';
  import ImportDialog from './dialogs/ImportDialog.svelte';
  import NameDialog from './dialogs/NameDialog.svelte';
  import { showDialog } from './dialogs/show.ts';
  import FindField from './FindField.svelte';
  import Menu from './Menu.svelte';
  import { noteMessages as m, titleOf } from './messages.ts';
  import NoteRow from './NoteRow.svelte';
  import Unlock from './Unlock.svelte';

  const { route, folder, onshelves }: { route: Route; folder?: Item; onshelves: () => void } = $props();
  const PAGE = 30;
  const navigator = useNavigator();
  const go = (address: string): void => navigator.go(address);
  const allOrder = preference<NoteOrder>('notes.order', 'date');
  const place = $derived(route.params.get('in') ?? '');
  const query = $derived(route.params.get('q') ?? '');
  const isBin = $derived(place === 'bin');
  let shown = $derived.by(() => (void [place, query], PAGE));

  const inScope = $derived(
    isBin
      ? sorted(inBin(), 'date')
      : folder
        ? notesIn(folder)
        : sorted(catalogue.ofKind('note'), allOrder.value),
  );
  const found = $derived.by((): { notes: Item[]; words?: string[]; error?: string } => {
    try {
      return query.trim() ? findNotes(inScope, query) : { notes: inScope };
    } catch (error) {
      return { notes: [], error: messageOf(error) };
    }
  });
  const passedOver = $derived(query ? inScope.filter(({ isLocked }) => isLocked).length : 0);

  const additions = (): Action[] => [
    [m.newLink, () => addNote(go, folder, 'link')],
    [m.newSecret, () => addNote(go, folder, 'secret')],
    [m.importNotes, () => showDialog(ImportDialog, {})],
  ];
  const setOrder = (sort: NoteOrder): unknown =>
    folder ? attempt(() => updateItem(folder.id, { sort })) : (allOrder.value = sort);

  function saveSearch(): void {
    const body = makeAddress('notes', { in: place, q: query }).split('?')[1];
    showDialog(NameDialog, {
      title: m.saveSearch,
      name: query,
      run: (title) => createItem('search', { title, body }),
    });
  }
</script>

<section aria-label={m.allNotes}>
  <div class="stack top">
    <header>
      <span class="shelves"><IconButton icon={Library} label={m.notebooks} onclick={onshelves} /></span>
      <h2><bdi>{isBin ? m.bin : folder ? titleOf(folder) : m.allNotes}</bdi></h2>
      {#if folder}<Menu label={m.actions(titleOf(folder))} actions={() => actionsFor(folder, go)} />{/if}
    </header>
    {#if folder?.body}<p class="small soft" dir="auto">{folder.body}</p>{/if}
    {#if folder?.isLocked}
      <Unlock item={folder} />
    {:else}
      {#if isBin}
        <button class="button" disabled={!inScope.length} onclick={() => askToPurge(m.emptyBin, inScope)}>
          {m.emptyBin}
        </button>
      {:else if readOnlyBy(folder)}
        <p class="small soft">{m.readOnlyBy(readOnlyBy(folder)?.title ?? '')}</p>
      {:else}
        <div class="row">
          <button class="button primary" onclick={() => attempt(() => addNote(go, folder))}>
            <Plus size={17} />{m.newNote}
          </button>
          <Menu label={m.moreNew} icon={ChevronDown} actions={additions} />
        </div>
      {/if}
      <FindField
        {query}
        error={found.error}
        onchange={(q) => navigator.replace(changeAddress(route, { q }))}
      />
      {#if query}
        <div class="cluster small">
          <button class="button" onclick={saveSearch}>{m.saveSearch}</button>
          {#if place}<a class="button" href={changeAddress(route, { in: '' })}>{m.everywhere}</a>{/if}
        </div>
      {/if}
      {#if catalogue.isComplete}
        <div class="row small soft">
          <p role="status">
            {isBin ? (inScope.length ? '' : m.binIsEmpty) : m.count(found.notes.length)}
            {passedOver ? m.passedOver(passedOver) : ''}
          </p>
          {#if !isBin && folder?.kind !== 'collection'}
            <select
              aria-label={m.order}
              bind:value={() => (folder ? (folder.sort ?? 'hand') : allOrder.value), setOrder}
            >
              {#if folder}<option value="hand">{m.hand}</option>{/if}
              <option value="title">{m.byTitle}</option>
              <option value="date">{m.byDate}</option>
            </select>
          {/if}
        </div>
      {/if}
    {/if}
  </div>
  {#if !folder?.isLocked}
    <ul>
      {#each found.notes.slice(0, shown) as item (item.id)}
        <li>
          <NoteRow
            {item}
            words={found.words}
            href={makeAddress('notes', { in: place, q: query }, item.kind === 'note' ? item.id : '')}
            isCurrent={item.id === route.path}
          />
          {#if isBin}<Menu label={m.actions(titleOf(item))} actions={() => actionsFor(item, go)} />{/if}
        </li>
      {/each}
    </ul>
    {#if found.notes.length > shown}<button class="menu-item" onclick={() => (shown += 10 * PAGE)}>
        {m.showMore}
      </button>{/if}
  {/if}
</section>

<style>
  .top {
    gap: 8px;
    padding: 8px 12px 0;
  }
  header,
  .row,
  li {
    display: flex;
    align-items: center;
    gap: 4px;
    min-height: var(--target);
  }
  h2,
  .row > :first-child {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  select {
    min-height: var(--target);
    border: 0;
    background: var(--paper);
  }
  ul {
    margin: 0;
    padding: 0 6px 12px;
  }
  @container notes (width >= 70rem) {
    .shelves {
      display: none;
    }
  }
</style>
