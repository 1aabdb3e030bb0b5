<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x';
  import { untrack } from 'svelte';
  import type { ResultList, Sorting } from '#core/results/list.ts';
  import { changeAddress, parseAddress, type AddressParams, type Route } from '#services/addresses.ts';
  import { ELS_ORDERS, listHits, type ElsOrder } from '#services/els-list.ts';
  import { searchEls, type ElsResult } from '#services/els.ts';
  import { rememberWord } from '#services/letters.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import Examples from '#ui/Examples.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import ResultListView from '#ui/results/ResultListView.svelte';
  import ChanceCheck from './ChanceCheck.svelte';
  import { examples } from './examples.ts';
  import { checkForm, formAddress, readForm, type FormErrors } from './form.ts';
  import HitPreview from './HitPreview.svelte';
  import { elsMessages as m } from './messages.ts';
  import SearchForm from './SearchForm.svelte';
  import Summary from './Summary.svelte';

  const { route }: { route: Route } = $props();
  const navigator = useNavigator();
  const search = new Job<{ errors: FormErrors; result?: ElsResult }>();
  const listing = new Job<{ result: ElsResult; by: ElsOrder; list: ResultList }>();
  let form = $state(readForm(new URLSearchParams()));

  /** The part of the address that is the search; sorting or choosing a row leaves it as it is. */
  const asked = $derived(formAddress(readForm(route.params)));
  const result = $derived(search.value?.result);
  const order = $derived(ELS_ORDERS.find((name) => name === route.params.get('sort')) ?? 'skip');
  const keptBy = $derived(result && result.total > result.keys.length ? order : 'skip');
  const isReversed = $derived(route.params.has('reverse'));
  /** A cut list keeps its old order until the hits for the new one are picked. */
  const shownOrder = $derived(listing.value && listing.value.by !== keptBy ? listing.value.by : order);
  const sorting: Sorting = $derived({
    column: shownOrder,
    descending: (shownOrder === 'range') !== isReversed,
  });
  const numberIn = (name: string): number | undefined =>
    /^\d+$/.test(route.params.get(name) ?? '') ? Number(route.params.get(name)) : undefined;
  const seed = $derived(numberIn('seed'));
  const selected = $derived(numberIn('row'));

  function run(address: string): void {
    const wanted = readForm(parseAddress(address).params);
    void search.run(async (control) => {
      const { request, errors } = await checkForm(wanted, control);
      if (!request) return { errors };
      rememberWord(request.word);
      return { errors, result: await searchEls(request, control) };
    });
  }

  $effect(() => {
    const address = asked;
    untrack(() => {
      form = readForm(route.params);
      if (form.word) run(address);
      else search.clear();
    });
  });

  $effect(() => {
    const [found, by] = [result, keptBy];
    if (!found) listing.clear();
    else
      void listing.run(async ({ signal }) => ({
        result: found,
        by,
        list: await listHits(found, by, signal),
      }));
  });

  function submit(): void {
    const address = formAddress(form);
    if (address === asked || !form.word.trim()) run(address);
    else navigator.go(address);
  }

  const change = (params: AddressParams): void => navigator.replace(changeAddress(route, params));

  function sort(by?: Sorting): void {
    change({ sort: by?.column, reverse: by?.descending !== (by?.column === 'range') && 1, row: undefined });
  }
</script>

<div class="page wide">
  <div class="stack">
    <header class:visually-hidden={route.params.has('word')}>
      <h1>{m.heading}</h1>
      <p class="soft">{m.intro}</p>
    </header>
    <SearchForm bind:form errors={search.value?.errors ?? {}} onsubmit={submit} />
    <JobStatus job={search} label={m.searching} />

    {#if result}
      <Summary {result}><ChanceCheck {result} {seed} onseed={(seed) => change({ seed })} /></Summary>
      <JobStatus job={listing} />
      {#if !result.total}
        <EmptyState icon={SearchX} title={m.nothingFound}><p>{m.nothingHint}</p></EmptyState>
      {:else if listing.value}
        {@const { list, result: listed } = listing.value}
        <ResultListView
          {list}
          address={route.address}
          bind:sorting={() => sorting, sort}
          bind:selected={() => selected, (row) => change({ row })}
        >
          {#snippet preview({ subject })}<HitPreview letters={listed.letters} {subject} />{/snippet}
        </ResultListView>
      {/if}
    {:else if !search.isRunning}
      <Examples title={m.examples} examples={examples()} />
    {/if}
  </div>
</div>
