<script lang="ts">
  import BookA from '@lucide/svelte/icons/book-a';
  import { untrack } from 'svelte';
  import type { TextInfo } from '#core/text/types.ts';
  import { changeAddress, type Route } from '#services/addresses.ts';
  import {
    lookUp,
    originalsOf,
    strongsNumbers,
    type DictionaryAnswer,
    type Original,
  } from '#services/dictionaries.ts';
  import { focus, usePane } from '#services/focus.svelte.ts';
  import { glossSources } from '#services/glosses.ts';
  import { library } from '#services/library.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import Entries from './Entries.svelte';
  import { dictionaryMessages as m } from './messages.ts';
  import Originals from './Originals.svelte';
  import { dictionaryLabels } from './screen.ts';

  const { route }: { route: Route } = $props();
  const navigator = useNavigator();
  const word = $derived(route.params.get('q') ?? '');
  const lemma = $derived(route.params.get('lemma') ?? '');
  const sources = $derived([...library.dictionaries, ...glossSources()]);
  const only = $derived(sources.find(({ id }) => id === route.params.get('in'))?.id ?? '');
  let typed = $derived(word);
  const job = new Job<{
    word: string;
    answers: DictionaryAnswer[];
    behind: { text: TextInfo; originals: Original[] }[];
  }>();

  const addressFor = (q: string): string => changeAddress(route, { q, lemma: undefined });

  $effect(() => {
    const asked = word;
    const numbers = strongsNumbers(lemma || asked.toUpperCase().replace(/^([HG])0+/, '$1'));
    const isChosen = ({ id }: { id: string }): boolean => !only || id === only;
    const [dictionaries, bibles] = [library.dictionaries.filter(isChosen), glossSources().filter(isChosen)];
    void job.run(async () => {
      const answers = await Promise.all(dictionaries.map((dictionary) => lookUp(dictionary, asked, numbers)));
      const behind = await Promise.all(
        bibles.map(async (text) => ({ text, originals: await originalsOf(text, asked, numbers) })),
      );
      return {
        word: asked,
        answers: answers.filter(({ entries, neighbours }) => entries.length || neighbours.length),
        behind: behind.filter(({ originals }) => originals.length),
      };
    });
  });

  const pane = usePane();
  // An address that names a word outranks the word that was chosen before this screen opened.
  let followed = untrack(() => (word ? focus.word : undefined));
  $effect(() => {
    const chosen = focus.word;
    if (!pane.isLinked || !chosen || chosen === followed) return;
    followed = chosen;
    untrack(() => navigator.replace(changeAddress(route, { q: chosen.text, lemma: chosen.numbers.join() })));
  });

  function onsubmit(event: Event): void {
    event.preventDefault();
    navigator.go(addressFor(typed.trim()));
  }
</script>

<div class="page">
  <div class="stack">
    <h1>{dictionaryLabels.label}</h1>
    {#if sources.length}
      <form {onsubmit}>
        <TextField label={m.word} bind:value={typed} dir="auto" />
        {#if sources.length > 1}
          <SelectField
            label={m.source}
            options={[
              { value: '', label: m.everywhere },
              ...sources.map(({ id, title }) => ({ value: id, label: title })),
            ]}
            bind:value={() => only, (id) => navigator.go(changeAddress(route, { in: id }))}
          />
        {/if}
        <button class="button primary">{m.lookUp}</button>
      </form>
      {#if !word}<p class="soft">{m.follows}</p>{/if}
      <JobStatus {job} />
      {#if job.value}
        {@const { word: asked, answers, behind } = job.value}
        {#each answers as answer (answer.dictionary.id)}<Entries {answer} {addressFor} />{/each}
        {#each behind as { text, originals } (text.id)}<Originals {text} {originals} {addressFor} />{/each}
        {#if asked && !answers.length && !behind.length}<p role="status">{m.notFound(asked)}</p>{/if}
      {/if}
    {:else}
      <EmptyState icon={BookA} title={m.none}>
        <p>{m.noneHint}</p>
        <a class="button" href="#/import">{m.add}</a>
      </EmptyState>
    {/if}
  </div>
</div>

<style>
  form {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 10px;
  }
  form > :global(div) {
    flex: 1 1 11rem;
    min-width: 0;
  }
</style>
