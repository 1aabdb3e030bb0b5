<!-- @component Collocates, repeated phrases or key words. -->
<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x';
  import type { JobControl } from '#core/job.ts';
  import type { ResultList } from '#core/results/list.ts';
  import { listContrasts, listPhrases } from '#services/concordance/lists.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { checkRange, scopeOf } from '#services/search/search.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import ResultListView from '#ui/results/ResultListView.svelte';
  import NumberField from '../NumberField.svelte';
  import { MOST_WIDTH, numberIn } from '../params.ts';
  import RangeField from '../RangeField.svelte';
  import { Typing } from '../typing.svelte.ts';
  import { concordanceMessages as m } from './messages.ts';
  import type { ViewProps } from './study.ts';
  import WordsForm from './WordsForm.svelte';

  const { concordance, route, change, kind }: ViewProps & { kind: 'collocates' | 'phrases' | 'keys' } =
    $props();
  const LONGEST_PHRASE = 20;
  const navigator = useNavigator();
  const job = new Job<ResultList>();
  const { text } = $derived(concordance.material);
  const node = $derived(route.params.get('word') ?? '');
  const reach = $derived(numberIn(route.params, 'reach', 1, MOST_WIDTH) ?? 4);
  const length = $derived(numberIn(route.params, 'length', 2, LONGEST_PHRASE) ?? 4);
  const against = $derived(route.params.get('against') ?? '');
  const typing = new Typing(
    () => ({ against }),
    (fields) => change(fields),
  );

  /** Nothing, while the fields do not yet make a question. */
  const work = $derived.by((): ((control: JobControl) => Promise<ResultList>) | undefined => {
    const source = concordance;
    if (kind === 'phrases') {
      const words = length;
      return async (control) => listPhrases(source, await source.ask('phrases', [words], control));
    }
    if (kind === 'collocates') {
      const [key, words] = [node, reach];
      return key
        ? async (control) => listContrasts(source, await source.ask('collocates', [key, words], control), key)
        : undefined;
    }
    if (!text || !source.settings.ranges || checkRange(text, against)) return undefined;
    const ranges = scopeOf(text, against);
    return async (control) => listContrasts(source, await source.ask('keyWords', [ranges], control));
  });

  $effect(() => (work ? void job.run(work) : job.clear()));
</script>

{#if kind === 'phrases'}
  <NumberField
    label={m.phraseLength}
    value={length}
    min={2}
    max={LONGEST_PHRASE}
    onchange={(length) => change({ length })}
  />
{:else if kind === 'collocates'}
  <div class="cluster">
    <WordsForm {concordance} label={m.near} action={m.make} onkeys={([word]) => change({ word })} />
    <NumberField
      label={m.reach}
      value={reach}
      min={1}
      max={MOST_WIDTH}
      onchange={(reach) => change({ reach })}
    />
  </div>
{:else if concordance.settings.ranges}
  <div class="cluster">
    <RangeField label={m.against} placeholder={m.rest} {text} bind:value={typing.fields.against} />
  </div>
{:else}
  <p class="soft">{m.needsRange}</p>
{/if}

<JobStatus {job} />
{#if job.value?.total}
  <h2><bdi>{job.value.title}</bdi></h2>
  <ResultListView list={job.value} address={route.address} onedit={(address) => navigator.replace(address)} />
  {#if kind === 'collocates'}<p class="soft small">{m.collocatesHint}</p>{/if}
  {#if kind !== 'phrases'}<p class="soft small">{m.scoreHint}</p>{/if}
{:else if job.value}
  <EmptyState icon={SearchX} title={m.noRows} />
{/if}

<style>
  .cluster {
    align-items: end;
    column-gap: 22px;
  }
</style>
