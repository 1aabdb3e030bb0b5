<!-- @component Collections, notebooks and sections, then tags, saved searches and the bin. -->
<script lang="ts">
  import Book from '@lucide/svelte/icons/book';
  import Files from '@lucide/svelte/icons/files';
  import Folder from '@lucide/svelte/icons/folder';
  import Library from '@lucide/svelte/icons/library';
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import Plus from '@lucide/svelte/icons/plus';
  import Search from '@lucide/svelte/icons/search';
  import Tag from '@lucide/svelte/icons/tag';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { makeAddress, type Route } from '#services/addresses.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { tagCounts } from '#services/notes/find.ts';
  import { lockNow, locks } from '#services/notes/locks.svelte.ts';
  import { catalogue, isFolder, updateItem, type Item } from '#services/notes/notes.ts';
  import { purge, renameTag, shownParent, sorted } from '#services/notes/organise.ts';
  import { formatNumber } from '#ui/language.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { addFolder, addressOf, type Action } from './actions.ts';
  import FormDialog from './dialogs/FormDialog.svelte';
  import NameDialog from './dialogs/NameDialog.svelte';
  import { showDialog } from './dialogs/show.ts';
  import Menu from './Menu.svelte';
  import { noteMessages as m, titleOf } from './messages.ts';

  const { route, onchoose }: { route: Route; onchoose: () => void } = $props();
  const navigator = useNavigator();
  const go = (address: string): void => navigator.go(address);
  const here = $derived(
    makeAddress('notes', { in: route.params.get('in') ?? '', q: route.params.get('q') ?? '' }),
  );
  const folders = $derived(
    sorted(
      catalogue.all.filter((item) => isFolder(item) && !item.binned),
      'hand',
    ),
  );
  const tags = $derived(tagCounts(catalogue.ofKind('note')));
  const searches = $derived(sorted(catalogue.ofKind('search'), 'title'));

  const iconOf = ({ kind, lock, isLocked }: Item): typeof Book =>
    isLocked ? Lock : kind === 'section' ? Folder : lock ? LockOpen : kind === 'notebook' ? Book : Library;
  const renaming = (name: string, run: (name: string) => unknown): Action => [
    m.rename,
    () => showDialog(NameDialog, { title: m.rename, name, run }),
  ];
  const tagActions = (tag: string): Action[] => [
    renaming(tag, (name) => renameTag(tag, name.replace(/[,"]/g, ''))),
    [
      m.remove,
      () =>
        showDialog(FormDialog, {
          title: m.remove,
          text: m.removeTag(tag),
          action: m.remove,
          run: () => renameTag(tag, ''),
        }),
    ],
  ];
  const searchActions = (search: Item): Action[] => [
    renaming(search.title, (title) => updateItem(search.id, { title })),
    [m.remove, () => purge([search])],
  ];
</script>

{#snippet link(href: string, label: string, Icon: typeof Book, colour?: string, count?: number)}
  <a class="menu-item" {href} aria-current={href === here ? 'true' : undefined} onclick={onchoose}>
    <Icon size={17} color={colour || 'currentColor'} /><bdi>{label}</bdi>
    {#if count}<span class="small soft">{formatNumber(count)}</span>{/if}
  </a>
{/snippet}

{#snippet branch(parent: string)}
  {#each folders.filter((folder) => shownParent(folder) === parent) as folder (folder.id)}
    {@render link(addressOf(folder), titleOf(folder), iconOf(folder), folder.colour)}
    {#if !folder.isLocked}<div class="branch">{@render branch(folder.id)}</div>{/if}
  {/each}
{/snippet}

<nav aria-label={m.notebooks}>
  {@render link('#/notes', m.allNotes, Files)}
  {@render branch('')}
  <div class="row soft">
    <button class="menu-item" onclick={() => addFolder(go, 'notebook')}>
      <Plus size={17} />{m.newNotebook}
    </button>
    <Menu
      label={m.actions(m.notebooks)}
      actions={() => [[m.newCollection, () => addFolder(go, 'collection')]]}
    />
  </div>
  {#if tags.length}<h3 class="soft small">{m.tags}</h3>{/if}
  {#each tags as [tag, count] (tag)}
    <div class="row">
      {@render link(makeAddress('notes', { q: `tag:"${tag}"` }), tag, Tag, '', count)}
      <Menu label={m.actions(tag)} actions={() => tagActions(tag)} />
    </div>
  {/each}
  {#if searches.length}<h3 class="soft small">{m.savedSearches}</h3>{/if}
  {#each searches as search (search.id)}
    <div class="row">
      {@render link(`#/notes?${search.body}`, search.title, Search)}
      <Menu label={m.actions(search.title)} actions={() => searchActions(search)} />
    </div>
  {/each}
  <hr />
  {@render link('#/notes?in=bin', m.bin, Trash)}
  {#if locks.areOpen}<button class="menu-item" onclick={() => attempt(lockNow)}>
      <Lock size={17} />{m.lockNow}
    </button>{/if}
</nav>

<style>
  nav {
    padding: 8px;
  }
  .branch {
    padding-inline-start: 14px;
  }
  .row {
    display: flex;
  }
  .menu-item {
    min-width: 0;
  }
  bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [aria-current] {
    background: var(--accent-wash);
    color: var(--accent);
  }
  h3 {
    padding: 14px 12px 4px;
  }
  hr {
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
