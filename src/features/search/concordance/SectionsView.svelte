<!-- @component Chosen words by section: a table with totals, three charts and a dispersion plot. -->
<script lang="ts">
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import type { Distribution } from '#core/concordance/distribution.ts';
  import { DISPERSION_SLICES, type Concordance } from '#services/concordance/concordance.ts';
  import { listBySection, sum } from '#services/concordance/lists.ts';
  import Chart from '#ui/Chart.svelte';
  import EmptyState from '#ui/EmptyState.svelte';
  import Check from '#ui/fields/Check.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { languageTag } from '#ui/language.ts';
  import ResultListView from '#ui/results/ResultListView.svelte';
  import Chip from '../Chip.svelte';
  import { toggled } from '../params.ts';
  import { concordanceMessages as m } from './messages.ts';
  import type { ViewProps } from './study.ts';
  import WordsForm from './WordsForm.svelte';

  const { concordance, route, change }: ViewProps = $props();
  const job = new Job<{ source: Concordance; words: Distribution[] }>();
  const picked = $derived([...new Set(route.params.getAll('pick'))]);
  const asked = $derived(JSON.stringify(picked));
  const off = $derived(route.params.get('off')?.split(',').map(Number) ?? []);
  const percent = new Intl.NumberFormat(languageTag(), { style: 'percent' });
  const slices = Array.from({ length: DISPERSION_SLICES }, (_, slice) =>
    percent.format(slice / DISPERSION_SLICES),
  );
  let showsSwitches = $state(false);

  $effect(() => {
    const [source, keys] = [concordance, JSON.parse(asked) as string[]];
    void job.run(async (control) => ({ source, words: await source.ask('distributions', [keys], control) }));
  });

  function strip({ word, slices: found }: Distribution): { label: string; values: number[] } {
    const values = slices.map(() => 0);
    for (const slice of found) values[slice] = 1;
    return { label: word, values };
  }
</script>

<WordsForm
  {concordance}
  label={m.addWords}
  action={m.add}
  onkeys={(keys) => change({ pick: [...new Set([...picked, ...keys])] })}
/>
<div class="cluster">
  {#each picked as key (key)}<Chip
      label={concordance.wordOf(key)}
      onremove={() => change({ pick: toggled(picked, key) })}
    />{/each}
</div>
<JobStatus {job} />

{#if !picked.length}
  <EmptyState icon={ChartColumn} title={m.noneChosen} />
{:else if job.value}
  {@const { source, words } = job.value}
  {@const names = source.overview.sections.map((section) => source.sectionName(section))}
  {@const on = [...names.keys()].filter((at) => !off.includes(at))}
  {@const labels = on.map((at) => names[at])}
  {@const series = words.map(({ word, bySection }) => ({
    label: word,
    values: on.map((at) => bySection[at]),
  }))}
  <details class="fold" bind:open={showsSwitches}>
    <summary>{m.sectionsOn(on.length, names.length)}</summary>
    {#if showsSwitches}
      <div class="cluster">
        <button class="button" onclick={() => change({ off: undefined })}>{m.allOn}</button>
        <button class="button" onclick={() => change({ off: [...names.keys()].join() })}>{m.allOff}</button>
      </div>
      <div class="switches">
        {#each names as name, at (at)}
          <Check
            label={name}
            bind:checked={() => !off.includes(at), () => change({ off: toggled(off, at).join() })}
          />
        {/each}
      </div>
    {/if}
  </details>
  <div class="charts">
    <section class="card wide">
      <h2>{m.across}</h2>
      <Chart title={m.across} axis={m.section} height={220} {labels} {series} />
    </section>
    <section class="card">
      <h2>{m.byWord}</h2>
      <Chart
        title={m.byWord}
        axis={m.word}
        labels={series.map(({ label }) => label)}
        series={[{ label: m.total, values: series.map(({ values }) => sum(values)) }]}
      />
    </section>
    <section class="card">
      <h2>{m.bySection}</h2>
      <Chart
        title={m.bySection}
        axis={m.section}
        {labels}
        series={[{ label: m.total, values: on.map((_, at) => sum(series.map(({ values }) => values[at]))) }]}
      />
    </section>
    <section class="card wide">
      <h2>{m.dispersion}</h2>
      <Chart
        title={m.dispersion}
        axis={m.position}
        strips
        height={90 + 30 * words.length}
        labels={slices}
        series={words.map(strip)}
      />
    </section>
  </div>
  <ResultListView
    list={listBySection(source, words, on)}
    address={route.address}
    onremove={(row) => row < on.length && change({ off: [...off, on[row]].join() })}
  />
{/if}

<style>
  .switches {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(10rem, 1fr));
    max-height: 18rem;
    overflow-y: auto;
  }
  .charts {
    display: flex;
    flex-wrap: wrap;
    gap: 10px;
  }
  section {
    flex: 1 1 20rem;
    min-width: 0;
    overflow: clip;
  }
  .wide {
    flex-basis: 100%;
  }
  h2 {
    margin-block-end: 6px;
    font-size: 1.1rem;
  }
</style>
