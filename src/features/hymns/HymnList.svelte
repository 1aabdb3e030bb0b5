<script lang="ts">
  import Music from '@lucide/svelte/icons/music';
  import Star from '@lucide/svelte/icons/star';
  import { untrack } from 'svelte';
  import type { Facet, FoundHymn } from '#core/hymns/find.ts';
  import type { Hymn } from '#core/hymns/hymn.ts';
  import { changeAddress, makeAddress, type AddressParams, type Route } from '#services/addresses.ts';
  import { previewImport } from '#services/drops.svelte.ts';
  import { FACET_NAMES, favourites, isBuiltIn, setFavourite, valuesOf } from '#services/hymns/hymns.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { formatPoint, parseVerse } from '#services/references.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import FileButton from '#ui/FileButton.svelte';
  import { hymnMessages as m } from './messages.ts';
  import NowPlaying from './player/NowPlaying.svelte';
  import RemoveDialog from './RemoveDialog.svelte';
  import { worshipLabels } from './screen.ts';

  const { route, all, found }: { route: Route; all: Hymn[]; found: FoundHymn[] } = $props();
  const AT_A_TIME = 60;
  const navigator = useNavigator();
  const { params } = $derived(route);
  const [verse, book] = $derived([params.get('verse'), params.get('book')]);
  const ofBook = $derived(all.filter((hymn) => hymn.book === book));
  const removable = $derived(ofBook.filter((hymn) => !isBuiltIn(hymn)));
  const playable = $derived(found.find(({ hymn }) => hymn.abc || hymn.solfa || hymn.attachments.length));
  let shown = $state(AT_A_TIME);
  let isRemoving = $state(false);
  let isBrowsing = $state(untrack(() => FACET_NAMES.slice(1).some((facet) => params.has(facet))));

  const change = (changes: AddressParams): void =>
    navigator.replace(changeAddress({ ...route, path: '' }, changes));
  const addressOf = ({ id }: Hymn, changes = {}): string => changeAddress({ ...route, path: id }, changes);

  async function study(title: string): Promise<void> {
    const { shelveHymns } = await import('#services/hymns/book-text.ts');
    navigator.go(makeAddress('concordance', { text: await shelveHymns(title, ofBook) }));
  }
</script>

{#snippet chooser(facet: Facet)}
  <SelectField
    label={m[facet]}
    options={[
      { value: '', label: m.any },
      ...valuesOf(all, facet).map(([value, count]) => ({ value, label: `${value} (${count})` })),
    ]}
    bind:value={() => params.get(facet) ?? '', (value) => change({ [facet]: value })}
  />
{/snippet}

<div class="cluster">
  <h1 class="grow">{verse ? m.onVerse(formatPoint(parseVerse(verse))) : worshipLabels.hymns}</h1>
  <div class="cluster">
    <a class="button" href={makeAddress('hymns', { book: removable.length > 0 && (book ?? '') }, 'new')}>
      {m.create}
    </a>
    <FileButton label={m.import} multiple onfiles={previewImport} />
  </div>
</div>
<NowPlaying />
{#if all.every(isBuiltIn)}<p class="soft">{m.invite}</p>{/if}
<div class="grid">
  <TextField
    label={m.search}
    type="search"
    dir="auto"
    bind:value={() => params.get('q') ?? '', (q) => change({ q })}
  />
  {@render chooser('book')}
</div>
<details class="fold" bind:open={isBrowsing}>
  <summary>{m.browse}</summary>
  {#if isBrowsing}
    <div class="grid">
      {#each FACET_NAMES.slice(1) as facet (facet)}{@render chooser(facet)}{/each}
    </div>
  {/if}
</details>
<div class="cluster">
  <span class="soft count" role="status">{m.count(found.length)}</span>
  <button
    type="button"
    class="button quiet"
    aria-pressed={params.has('favourites')}
    onclick={() => change({ favourites: !params.has('favourites') && 1 })}
  >
    <Star size={18} />{m.favourites}
  </button>
  {#if playable}<a class="button quiet" href={addressOf(playable.hymn, { on: 1, play: 1 })}>
      {m.playList}
    </a>{/if}
  {#if params.size}<a class="button quiet" href="#/hymns">{m.showAll}</a>{/if}
</div>
<ul class="rows">
  {#each found.slice(0, shown) as { hymn, line } (hymn.id)}
    {@const isFavourite = favourites.value?.includes(hymn.id) ?? false}
    <li>
      <a href={addressOf(hymn)}>
        <span class="number soft">{hymn.number}</span>
        <span class="grow" dir="auto">
          <span class="title" lang={hymn.language}>{hymn.title}</span>
          <span class="soft small line">
            {hymn.book && !book ? `${hymn.book} · ` : ''}<bdi lang={hymn.language}>{line}</bdi>
          </span>
        </span>
      </a>
      <IconButton
        icon={Star}
        label={m.favouriteOf(hymn.title)}
        aria-pressed={isFavourite}
        onclick={() => attempt(() => setFavourite(hymn.id, !isFavourite))}
      />
    </li>
  {/each}
</ul>
{#if !found.length}<EmptyState icon={Music} title={m.none} />{/if}
<div class="cluster">
  {#if found.length > shown}<button type="button" class="button" onclick={() => (shown *= 3)}>
      {m.more}
    </button>{/if}
  {#if book && ofBook.some(({ stanzas }) => stanzas.length)}
    <button type="button" class="button quiet" onclick={() => attempt(() => study(book))}>{m.study}</button>
  {/if}
  {#if removable.length}<button type="button" class="button quiet" onclick={() => (isRemoving = true)}>
      {m.removeBook}
    </button>{/if}
</div>
{#if isRemoving}<RemoveDialog
    title={book ?? ''}
    hymns={removable}
    onclose={() => (isRemoving = false)}
  />{/if}

<style>
  .count {
    margin-inline-end: auto;
  }
  h1.grow {
    min-width: 7rem;
  }
  li,
  li a {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  li a {
    flex: 1;
    min-width: 0;
    padding-block: 8px;
    color: inherit;
    text-decoration: none;
  }
  li a:hover .title {
    text-decoration: underline;
  }
  .number {
    min-width: 2rem;
    text-align: end;
    font-variant-numeric: tabular-nums;
  }
  .title {
    font: 1.15rem var(--font-text);
    overflow-wrap: anywhere;
  }
  .line {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
