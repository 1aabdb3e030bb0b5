<!-- @component Each occurrence of a word among its neighbours, and what can be done with the word. -->
<script lang="ts">
  import type { ResultList } from '#core/results/list.ts';
  import { listContexts } from '#services/concordance/lists.ts';
  import Dialog from '#ui/Dialog.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import ResultListView from '#ui/results/ResultListView.svelte';
  import NumberField from '../NumberField.svelte';
  import { MOST_WIDTH, readSorting, sideOf, sortingParam, toggled, widthIn } from '../params.ts';
  import { followTrail } from '../trail.svelte.ts';
  import { concordanceMessages as m } from './messages.ts';
  import { withEdit, type ViewProps } from './study.ts';
  import WordsForm from './WordsForm.svelte';

  const { concordance, route, change, key }: ViewProps & { key: string } = $props();
  const contexts = new Job<{ list: ResultList; tokens: Uint32Array }>();
  const sorting = $derived(readSorting(route.params.get('order')));
  const side = $derived(sideOf(sorting));
  const width = $derived(widthIn(route.params));
  const picked = $derived(route.params.getAll('pick'));
  const word = $derived(concordance.wordOf(key));
  let selected = $state<number>();
  let isMerging = $state(false);

  $effect(() => {
    const [source, wanted, options] = [concordance, key, { width, side }];
    selected = undefined;
    void contexts.run(async (control) => {
      const found = await source.ask('contexts', [wanted, options], control);
      return { list: listContexts(source, wanted, found), tokens: found.tokens };
    });
  });

  function merge(others: string[]): void {
    isMerging = false;
    change({ edit: withEdit(route, 'merge', [key, ...others].join('|')) });
  }
</script>

<div class="cluster">
  <h2><bdi lang={concordance.language}>{word}</bdi></h2>
  <NumberField
    label={m.reach}
    value={width}
    min={1}
    max={MOST_WIDTH}
    onchange={(width) => change({ width })}
  />
  <button
    class="button"
    aria-pressed={picked.includes(key)}
    onclick={() => change({ pick: toggled(picked, key) })}
  >
    {m.choose}
  </button>
  <button class="button" onclick={() => (isMerging = true)}>{m.merge}</button>
  <button class="button" onclick={() => change({ edit: withEdit(route, 'word', key) })}>
    {m.removeWord}
  </button>
</div>
{#if contexts.value}
  {@const { list, tokens } = contexts.value}
  <ResultListView
    {list}
    address={route.address}
    bind:selected
    bind:sorting={() => sorting, (by) => change({ order: sortingParam(by) })}
    onremove={(row) => change({ edit: withEdit(route, 'token', tokens[row]) })}
    onleave={followTrail}
  />
{/if}
<JobStatus job={contexts} />

{#if isMerging}
  <Dialog title={m.mergeInto(word)} onclose={() => (isMerging = false)}>
    <WordsForm {concordance} label={m.mergeWords} action={m.mergeNow} onkeys={merge} />
  </Dialog>
{/if}

<style>
  .cluster {
    align-self: end;
  }
  h2 {
    margin-inline-end: auto;
  }
</style>
