<script lang="ts">
  import { untrack } from 'svelte';
  import type { Hymn } from '#core/hymns/hymn.ts';
  import type { Route } from '#services/addresses.ts';
  import { liveCitations } from '#services/citations.ts';
  import {
    FACET_NAMES,
    favourites,
    findHymns,
    hasValue,
    inBookOrder,
    makeHymn,
    ownHymns,
    prepare,
    psalter,
  } from '#services/hymns/hymns.ts';
  import { parseVerse } from '#services/references.ts';
  import { slices } from '#services/slices.ts';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { messageOf } from '#ui/language.ts';
  import HymnEditor from './HymnEditor.svelte';
  import HymnList from './HymnList.svelte';
  import { hymnMessages as m } from './messages.ts';
  import './worship.css';

  const { route }: { route: Route } = $props();
  const { params, path } = $derived(route);
  const psalms = new Job<Hymn[]>();
  const preparing = new Job<void>();
  const verse = $derived(params.get('verse'));
  const citations = $derived(verse ? liveCitations(parseVerse(verse)) : undefined);
  const citing = $derived(new Set(citations?.value?.map(({ source }) => source)));
  const failure = $derived(ownHymns.error ?? citations?.error);
  const isLoaded = $derived(ownHymns.value && (psalms.value ?? psalms.error));
  const all = $derived([...(ownHymns.value ?? []).toSorted(inBookOrder), ...(psalms.value ?? [])]);
  const hymn = $derived(all.find(({ id }) => id === path));

  function isWanted(one: Hymn): boolean {
    if (params.has('favourites') && !favourites.value?.includes(one.id)) return false;
    if (verse && !citing.has(`hymn:${one.id}`) && one.id !== verse.replace(/^Ps\.(\d+).*/, 'psalm-$1'))
      return false;
    return FACET_NAMES.every((facet) => !params.has(facet) || hasValue(one, facet, params.get(facet) ?? ''));
  }

  const found = $derived(findHymns(all.filter(isWanted), params.get('q') ?? ''));

  void psalms.run(psalter);

  $effect(() => {
    const hymns = all;
    untrack(() =>
      preparing.run(async (control) => {
        const pause = slices(control);
        for (const [index, one] of hymns.entries()) {
          prepare(one);
          await pause(index / hymns.length);
        }
      }),
    );
  });
</script>

<div class="page worship">
  <div class="stack">
    {#if !isLoaded || psalms.error}<JobStatus job={psalms} />{/if}
    {#if failure}<p class="error" role="alert">{messageOf(failure)}</p>{/if}
    {#if isLoaded && (path === 'new' || (hymn && params.has('edit')))}
      {#key path}<HymnEditor hymn={hymn ?? makeHymn({ book: params.get('book') ?? '' })} />{/key}
    {:else if isLoaded && hymn}
      {#await import('./HymnPage.svelte') then { default: HymnPage }}
        {#key hymn.id}<HymnPage {hymn} {route} {all} list={found.map((one) => one.hymn)} />{/key}
      {/await}
    {:else if isLoaded}
      {#if path}<p class="error" role="alert">{m.gone}</p>{/if}
      <HymnList {route} {all} {found} />
    {/if}
  </div>
</div>
