<!-- @component One question put to every text. Each figure opens its hits. -->
<script lang="ts">
  import Sheet from '@lucide/svelte/icons/sheet';
  import { changeAddress, type Route } from '#services/addresses.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { listAsCsv } from '#services/result-lists.ts';
  import { readQuestion } from '#services/search/results.ts';
  import {
    countInLibrary,
    exactAndLoose,
    type LibraryCount,
    type Question,
  } from '#services/search/search.ts';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { formatNumber, languageTag } from '#ui/language.ts';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { download } from '#ui/output.ts';
  import { searchMessages as m } from './messages.ts';

  const { route }: { route: Route } = $props();
  const navigator = useNavigator();
  const job = new Job<{ query: string; counts: LibraryCount[] }>();
  const asked = $derived(JSON.stringify(readQuestion(route.params)));
  const counts = $derived(job.value?.counts ?? []);
  const all = $derived(counts.reduce((sum, { count }) => sum + (count?.anyOrder ?? 0), 0) || 1);
  const labels = $derived([m.text, m.exact, m.loose, m.words, m.share]);

  $effect(() => {
    const question = JSON.parse(asked) as Question;
    void job.run(async (control) => ({
      query: question.query,
      counts: await countInLibrary(question, control),
    }));
  });

  const open = (text: string, q: string): void =>
    navigator.go(changeAddress(route, { text, q, tab: undefined, book: undefined, row: undefined }));

  async function exportCsv(title: string): Promise<void> {
    const rows = counts.flatMap(({ text, count }) =>
      count ? [[text.title, count.exact, count.anyOrder, count.words, count.anyOrder / all]] : [],
    );
    const columns = labels.map((label) => ({ key: label, label }));
    const list = {
      title,
      columns,
      total: rows.length,
      length: rows.length,
      row: (at: number) => ({ cells: rows[at], subject: {} }),
    };
    download(await listAsCsv(list, [...rows.keys()]), `${title}.csv`);
  }
</script>

{#snippet figure({ text }: LibraryCount, found: number, query: string)}
  <td>
    {#if found}
      <button
        class="button quiet"
        aria-label={m.openHits(found, text.abbreviation)}
        onclick={() => open(text.id, query)}
      >
        {formatNumber(found)}
      </button>
    {:else}{formatNumber(0)}{/if}
  </td>
{/snippet}

<JobStatus {job} label={m.searching} />
{#if job.value}
  {@const title = m.libraryTitle(job.value.query)}
  {@const { exact, loose } = exactAndLoose(job.value.query)}
  <div class="card">
    <table aria-label={title}>
      <thead>
        <tr>
          {#each labels as label (label)}<th class="soft small" scope="col">{label}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each counts as row (row.text.id)}
          <tr>
            <th scope="row"><bdi>{row.text.title}</bdi></th>
            {#if row.count}
              {@render figure(row, row.count.exact, exact)}
              {@render figure(row, row.count.anyOrder, loose)}
              <td>{formatNumber(row.count.words)}</td>
              <td>
                {(row.count.anyOrder / all).toLocaleString(languageTag(), {
                  style: 'percent',
                  maximumFractionDigits: 1,
                })}
              </td>
            {:else}
              <td colspan="4" class="soft small">{row.refusal}</td>
            {/if}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <div class="cluster">
    <button class="button" onclick={() => attempt(() => exportCsv(title))}>
      <Sheet size={17} />{uiMessages.exportCsv}
    </button>
    <p class="soft small">{m.libraryHint}</p>
  </div>
{/if}

<style>
  .card {
    padding: 4px 10px;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  th,
  td {
    height: var(--target);
    padding: 2px 4px;
    font-weight: 400;
    text-align: end;
  }
  th:first-child {
    text-align: start;
    overflow-wrap: anywhere;
  }
  td .button {
    justify-content: end;
    padding: 0;
    color: var(--accent);
    text-decoration: underline;
  }
</style>
