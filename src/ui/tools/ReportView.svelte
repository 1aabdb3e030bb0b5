<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import SearchX from '@lucide/svelte/icons/search-x';
  import type { Sorting } from '#core/results/list.ts';
  import type { Report } from '#core/results/report.ts';
  import Chart from '../Chart.svelte';
  import EmptyState from '../EmptyState.svelte';
  import Excerpt from '../Excerpt.svelte';
  import Figures from '../Figures.svelte';
  import { download } from '../output.ts';
  import ResultListView from '../results/ResultListView.svelte';
  import DivisionWalk from './DivisionWalk.svelte';
  import FollowUpView from './FollowUpView.svelte';
  import { toolMessages as m } from './messages.ts';
  import PreviewView from './PreviewView.svelte';

  interface Props {
    report: Report;
    address: string;
    sorting?: Sorting;
    selected?: number;
  }

  let { report, address, sorting = $bindable(), selected = $bindable() }: Props = $props();
  const {
    figures,
    notes = [],
    warnings = [],
    charts = [],
    table,
    passage,
    matrix,
    divisions,
    files = [],
    followUps = [],
    list,
  } = $derived(report);
  const offers = $derived(followUps.filter(({ isAutomatic }) => !isAutomatic));
</script>

{#snippet preview(_: unknown, index: number)}
  <PreviewView load={() => report.preview?.(index) ?? { passages: [] }} />
{/snippet}

<div class="head">
  <div class="stack words">
    {#if figures}<Figures {figures} />{/if}
    {#each warnings as warning (warning)}<p class="error" role="alert">{warning}</p>{/each}
    {#if table}
      <table>
        <thead>
          <tr>
            {#each table.columns as label, index (index)}<th>{label}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each table.rows as cells, row (row)}<tr>
              {#each cells as cell, index (index)}<td><bdi>{cell}</bdi></td>{/each}
            </tr>{/each}
        </tbody>
      </table>
    {/if}
    {#each notes as note (note)}<p class="soft">{note}</p>{/each}
  </div>
  {#if charts.length}
    <div class="stack charts">
      {#each charts as chart (chart.title)}<Chart {...chart} height={160} />{/each}
    </div>
  {/if}
</div>
{#each followUps.filter(({ isAutomatic }) => isAutomatic) as followUp (followUp)}<FollowUpView
    {followUp}
    {address}
  />{/each}
{#if offers.length || files.length}
  <div class="cluster">
    {#each files as { label, name, content } (name)}
      <button class="button" onclick={() => download(content, name)}><Download size={17} />{label}</button>
    {/each}
    {#each offers as followUp (followUp)}<FollowUpView {followUp} {address} />{/each}
  </div>
{/if}
{#if passage}<p class="card passage" dir={passage.direction}><Excerpt excerpt={passage} /></p>{/if}
{#if matrix}<div class="card matrix"><PreviewView load={() => matrix} /></div>{/if}
{#if divisions}{#key divisions}<DivisionWalk {divisions} />{/key}{/if}
{#if list?.total}
  <ResultListView {list} {address} bind:sorting bind:selected preview={report.preview && preview} />
{:else if list}
  <EmptyState icon={SearchX} title={m.nothingFound} />
{/if}

<style>
  .head {
    display: flex;
    flex-wrap: wrap;
    gap: 12px 32px;
  }
  .head:not(:has(.words > *, .charts)) {
    display: none;
  }
  .words {
    flex: 1 1 18rem;
    gap: 8px;
  }
  .charts {
    flex: 1.4 1 20rem;
  }
  table {
    width: 100%;
    max-width: 52rem;
    border-collapse: collapse;
    font-size: 0.9rem;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 5px 0;
    padding-inline-end: 8px;
    border-bottom: 1px solid var(--line);
    text-align: start;
    overflow-wrap: anywhere;
  }
  th {
    color: var(--ink-soft);
    font-weight: 500;
  }
  .passage {
    overflow-wrap: anywhere;
    letter-spacing: 0.12em;
  }
  .matrix {
    position: relative;
    height: min(34rem, 70dvh);
    overflow: clip;
  }
</style>
