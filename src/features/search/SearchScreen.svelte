<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x';
  import { changeAddress, parseAddress, type Route } from '#services/addresses.ts';
  import { library } from '#services/library.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { LINE_VIEWS } from '#services/search/line-list.ts';
  import { placeName } from '#services/search/places.ts';
  import {
    readQuestion,
    runSearch,
    textOfParams,
    type SearchPlan,
    type SearchResult,
  } from '#services/search/results.ts';
  import { checkQuery, checkRange } from '#services/search/search.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import Examples from '#ui/Examples.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import AcrossLibrary from './AcrossLibrary.svelte';
  import ByBook from './ByBook.svelte';
  import Chip from './Chip.svelte';
  import { examples } from './examples.ts';
  import HitList from './HitList.svelte';
  import { searchMessages as m } from './messages.ts';
  import NumberField from './NumberField.svelte';
  import { MOST_WIDTH, readSorting, sideOf, toggled, widthIn, type Change } from './params.ts';
  import SearchForm from './SearchForm.svelte';
  import Tabs from './Tabs.svelte';

  const { route }: { route: Route } = $props();
  const navigator = useNavigator();
  const search = new Job<SearchResult>();
  const OF_THE_LIST = { row: undefined, book: undefined, removed: undefined, unique: undefined };
  let form: SearchForm;

  const { params } = $derived(route);
  const question = $derived(readQuestion(params));
  const text = $derived(library.find(textOfParams(params)));
  const fault = $derived(question.query.trim() ? checkQuery(question.query) : undefined);
  const canRun = $derived(Boolean(question.query.trim()) && !fault && !checkRange(text, question.range));
  const tab = $derived((['books', 'library'] as const).find((name) => name === params.get('tab')) ?? 'hits');
  const view = $derived(LINE_VIEWS.find((name) => name === params.get('view')) ?? 'verses');
  const book = $derived(params.get('book') ?? undefined);
  const joined = $derived(params.getAll('join'));
  const result = $derived(search.value);

  // A string, so that choosing a row does not search again.
  const plan = $derived.by(() => {
    const sorting = readSorting(params.get('sort'));
    const context = view === 'context' ? { width: widthIn(params), side: sideOf(sorting) } : undefined;
    const listing = { book, context, fromEnd: sorting?.column === 'reference' && sorting.descending };
    return JSON.stringify({
      text: textOfParams(params),
      question,
      view,
      listing,
      joined,
    } satisfies SearchPlan);
  });

  $effect(() => {
    const wanted = JSON.parse(plan) as SearchPlan;
    if (canRun) void search.run((control) => runSearch(wanted, control));
    else search.clear();
  });

  const change: Change = (changes) => navigator.replace(changeAddress(route, changes));
  const go: Change = (changes) => navigator.go(changeAddress(route, { ...OF_THE_LIST, ...changes }));
  /** Typing on is one step for Back. */
  const ask: Change = (changes) => (question.query ? change({ ...OF_THE_LIST, ...changes }) : go(changes));

  function searchWithin(): void {
    go({ text: text?.id, q: '', within: [...new Set([...question.within, question.query])] });
    form.focus();
  }
</script>

<div class="page wide">
  <div class="stack">
    <header class:visually-hidden={question.query || question.within.length}>
      <h1>{m.heading}</h1>
      <p class="soft">{m.intro}</p>
    </header>
    <SearchForm bind:this={form} {params} fault={fault && { ...fault, query: question.query }} {ask} />
    {#if question.within.length || joined.length || book}
      <div class="cluster">
        {#each new Set(question.within) as query (query)}
          <Chip label={m.within(query)} onremove={() => go({ within: toggled(question.within, query) })} />
        {/each}
        {#if book}<Chip
            label={m.onlyIn(placeName(text, { book }))}
            onremove={() => change({ book: undefined, row: undefined })}
          />{/if}
        {#each new Set(joined) as address (address)}
          <Chip
            label={m.joinedWith(parseAddress(address).params.get('q') ?? '')}
            onremove={() => change({ join: toggled(joined, address), row: undefined })}
          />
        {/each}
      </div>
    {/if}

    {#if canRun}
      <div class="cluster bar">
        <p class="found" role="status">
          {#if result}
            {(result.text.kind === 'bible' ? m.foundInVerses : m.foundInParagraphs)(
              result.findings.hits,
              result.findings.units,
            )}
          {/if}
        </p>
        <Tabs
          label={m.tabs}
          tabs={{ hits: m.hitsTab, books: m.booksTab, library: m.libraryTab }}
          current={tab}
          onchoose={(name) => change({ tab: name !== 'hits' && name })}
        />
        {#if tab === 'hits' && result?.list.total}
          <div class="cluster">
            <select
              class="input"
              aria-label={m.show}
              bind:value={() => view, (name) => change({ view: name, sort: undefined, row: undefined })}
            >
              {#each LINE_VIEWS as name (name)}<option value={name}>{m[name]}</option>{/each}
            </select>
            {#if view === 'context'}
              <NumberField
                label={m.width}
                value={widthIn(params)}
                min={1}
                max={MOST_WIDTH}
                onchange={(width) => change({ width })}
              />
            {/if}
            <button class="button" onclick={searchWithin}>{m.searchWithin}</button>
          </div>
        {/if}
      </div>
      {#if tab === 'library'}
        <AcrossLibrary {route} />
      {:else}
        <JobStatus job={search} label={m.searching} />
        {#if result && tab === 'books' && result.findings.units}
          <ByBook {result} {route} {change} />
        {:else if result?.list.total}
          <HitList list={result.list} {route} {change} />
        {:else if result}
          {@const { spellings, anyOrder } = result.findings}
          <EmptyState icon={SearchX} title={m.nothing}>
            {#if spellings.length}
              <p>{m.didYouMean}</p>
              <div class="cluster">
                {#each spellings as q (q)}<button class="button" onclick={() => go({ q })}>
                    <bdi lang={result.text.language}>{q}</bdi>
                  </button>{/each}
              </div>
            {/if}
            {#if anyOrder}<button class="button primary" onclick={() => go({ q: anyOrder.query })}>
                {m.anyOrder(anyOrder.units)}
              </button>{/if}
            <button class="button quiet" onclick={() => change({ tab: 'library' })}>{m.tryLibrary}</button>
          </EmptyState>
        {/if}
      {/if}
    {:else if !question.query && !question.within.length}
      <Examples title={m.examples} examples={examples()} />
    {/if}
  </div>
</div>

<style>
  .page > .stack:has(.bar) {
    gap: 10px;
  }
  .bar {
    column-gap: 18px;
  }
  .found {
    font: 1.3rem var(--font-text);
    margin-inline-end: auto;
  }
  select {
    width: auto;
  }
</style>
