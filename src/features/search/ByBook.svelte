<!-- @component The hits in each book, as a chart and a table. Choosing a book lists its hits. -->
<script lang="ts">
  import type { ResultList } from '#core/results/list.ts';
  import type { BookCount } from '#core/search/findings.ts';
  import type { Route } from '#services/addresses.ts';
  import { placeName } from '#services/search/places.ts';
  import type { SearchResult } from '#services/search/results.ts';
  import Chart from '#ui/Chart.svelte';
  import Check from '#ui/fields/Check.svelte';
  import ResultListView from '#ui/results/ResultListView.svelte';
  import { searchMessages as m } from './messages.ts';
  import type { Change } from './params.ts';

  const { result, route, change }: { result: SearchResult; route: Route; change: Change } = $props();
  const title = $derived(m.hitsByBook(result.list.title));
  const isRate = $derived(route.params.has('rate'));
  const books = $derived(result.findings.byBook);
  const withHits = $derived(books.filter(({ units }) => units));
  const rateOf = ({ hits, words }: BookCount): number => (hits / words) * 10_000;
  const nameOf = ({ book }: BookCount): string => placeName(result.text, { book });
  const open = ({ book }: BookCount): void => change({ book, tab: undefined, row: undefined });

  const list: ResultList = $derived.by(() => {
    const rows = withHits;
    const figures = { hits: m.hits, units: m.versesColumn, words: m.words, rate: m.rate };
    return {
      title,
      columns: [
        { key: 'book', label: m.book, width: 1.5, sortKey: (row) => row },
        ...Object.entries(figures).map(([key, label]) => ({
          key,
          label,
          numeric: true,
          descendingFirst: true,
          fractionDigits: 2,
        })),
      ],
      total: rows.length,
      length: rows.length,
      row: (at) => ({
        cells: [nameOf(rows[at]), rows[at].hits, rows[at].units, rows[at].words, rateOf(rows[at])],
        subject: {},
      }),
    };
  });
</script>

<div class="cluster">
  <p class="soft small">{m.tapBook}</p>
  <Check label={m.rate} bind:checked={() => isRate, (isOn) => change({ rate: isOn && 1 })} />
</div>
<Chart
  {title}
  axis={m.book}
  height={200}
  labels={books.map(nameOf)}
  series={[
    { label: isRate ? m.rate : m.hits, values: books.map((book) => (isRate ? rateOf(book) : book.hits)) },
  ]}
  onpick={(at) => open(books[at])}
/>
<ResultListView {list} address={route.address} onpick={(row) => open(withHits[row])} />

<style>
  .cluster {
    justify-content: space-between;
  }
</style>
