<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x';
  import { changeAddress, type Route } from '#services/addresses.ts';
  import { offerCommands } from '#services/commands.svelte.ts';
  import type { Concordance } from '#services/concordance/concordance.ts';
  import { library } from '#services/library.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { placeName } from '#services/search/places.ts';
  import { checkRange } from '#services/search/search.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import Examples from '#ui/Examples.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import Chip from '../Chip.svelte';
  import { toggled, type Change } from '../params.ts';
  import Tabs from '../Tabs.svelte';
  import { concordanceMessages as m } from './messages.ts';
  import SectionsView from './SectionsView.svelte';
  import StatisticsView from './StatisticsView.svelte';
  import { editsOf, examples, makeConcordance, readPlan, type StudyPlan } from './study.ts';
  import StudyForm from './StudyForm.svelte';
  import WordsView from './WordsView.svelte';

  const { route }: { route: Route } = $props();
  const navigator = useNavigator();
  const job = new Job<Concordance>();
  const TABS = ['sections', 'collocates', 'phrases', 'keys'] as const;
  const MOST_FAULTS_NAMED = 20;
  const tab = $derived(TABS.find((name) => name === route.params.get('tab')) ?? 'words');
  const isOpen = $derived(route.params.has('text') || route.params.has('pasted'));
  const edits = $derived(route.params.getAll('edit'));
  // A string, so that choosing a word does not count again.
  const plan = $derived(JSON.stringify(readPlan(route.params)));

  $effect(() => {
    const wanted = JSON.parse(plan) as StudyPlan;
    if (isOpen && !checkRange(library.find(wanted.text), wanted.range))
      void job.run((control) => makeConcordance(wanted, control));
    else job.clear();
  });

  const change: Change = (changes) => navigator.replace(changeAddress(route, changes));
  const undo = (): void => change({ edit: edits.slice(0, -1) });
  const named = (names: string[]): string[] =>
    names.length > MOST_FAULTS_NAMED ? [...names.slice(0, MOST_FAULTS_NAMED), '…'] : names;
  offerCommands(() => (edits.length ? [{ id: 'concordance.undo', label: m.undoEdit, run: undo }] : []));
</script>

<div class="page wide">
  <div class="stack">
    <header class:visually-hidden={isOpen}>
      <h1>{m.heading}</h1>
      <p class="soft">{m.intro}</p>
    </header>
    <StudyForm {route} concordance={job.value} />
    <JobStatus {job} label={m.counting} />

    {#if job.value}
      {@const concordance = job.value}
      {@const { keys, total, faults } = concordance.overview}
      {#if faults?.repeated.length}<p class="error" role="alert">
          {m.repeatedMarks(named(faults.repeated))}
        </p>{/if}
      {#if faults?.unclosed.length}
        <p class="error" role="alert">
          {m.unclosedMarks(
            named(faults.unclosed.map((verse) => placeName(concordance.material.text, verse))),
          )}
        </p>
      {/if}
      <div class="cluster">
        <p class="found" role="status">{m.summary(keys.length, total)}</p>
        <Tabs
          label={m.views}
          tabs={{
            words: m.wordsTab,
            sections: m.sectionsTab,
            collocates: m.collocatesTab,
            phrases: m.phrasesTab,
            keys: m.keyWordsTab,
          }}
          current={tab}
          onchoose={(name) =>
            change({ tab: name !== 'words' && name, removed: undefined, unique: undefined })}
        />
      </div>
      {#if edits.length}
        {@const occurrences = editsOf(route.params, 'token').length}
        <div class="cluster" role="group" aria-label={m.edits(edits.length)}>
          <button class="button" onclick={undo}>{m.undoEdit}</button>
          {#each new Set(editsOf(route.params, 'merge')) as group (group)}
            <Chip
              label={m.merged(group.split('|'))}
              onremove={() => change({ edit: toggled(edits, `merge:${group}`) })}
            />
          {/each}
          {#each new Set(editsOf(route.params, 'word')) as key (key)}
            <Chip
              label={m.removedWord(key)}
              onremove={() => change({ edit: toggled(edits, `word:${key}`) })}
            />
          {/each}
          {#if occurrences}
            <Chip
              label={m.removedOccurrences(occurrences)}
              onremove={() => change({ edit: edits.filter((edit) => !edit.startsWith('token:')) })}
            />
          {/if}
        </div>
      {/if}
      {#if !keys.length}
        <EmptyState icon={SearchX} title={m.noWords} />
      {:else if tab === 'words'}
        <WordsView {concordance} {route} {change} />
      {:else if tab === 'sections'}
        <SectionsView {concordance} {route} {change} />
      {:else}
        {#key tab}<StatisticsView {concordance} {route} {change} kind={tab} />{/key}
      {/if}
    {:else if !isOpen}
      <Examples title={m.examples} examples={examples()} />
    {/if}
  </div>
</div>

<style>
  .page > .stack {
    gap: 10px;
  }
  .found {
    margin-inline-end: auto;
    font: 1.3rem var(--font-text);
  }
</style>
