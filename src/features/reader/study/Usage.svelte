<!-- @component A chart of a lemma's or a form's use by book. A bar leads to its verses. -->
<script lang="ts">
  import type { TextInfo } from '#core/text/types.ts';
  import { makeAddress } from '#services/addresses.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { usageByBook } from '#services/usage.ts';
  import Chart from '#ui/Chart.svelte';
  import JobStatus from '#ui/JobStatus.svelte';
  import { latest } from '../latest.svelte.ts';
  import { studyMessages as m } from './messages.ts';

  const {
    text,
    column,
    key,
    query,
  }: { text: TextInfo; column: 'forms' | 'lemmas'; key: string; query: string } = $props();
  const navigator = useNavigator();
  const job = latest(
    () => ({ text, column, key }),
    async ({ text, column, key }, control) => {
      const counts = await usageByBook(text, column, key, control);
      return text.books.map(({ id }, at) => ({ id, count: counts[at] })).filter(({ count }) => count);
    },
  );
</script>

<JobStatus {job} />
{#if job.value && !job.isRunning}
  {@const books = job.value}
  {@const title = m.usage(
    books.reduce((sum, { count }) => sum + count, 0),
    text.abbreviation,
  )}
  <h3>{title}</h3>
  {#if books.length && text.books.length > 1}
    <Chart
      {title}
      axis={m.book}
      height={150}
      labels={books.map(({ id }) => id)}
      series={[{ label: m.uses, values: books.map(({ count }) => count) }]}
      onpick={(at) => navigator.go(makeAddress('search', { text: text.id, q: query, range: books[at].id }))}
    />
  {/if}
{/if}
