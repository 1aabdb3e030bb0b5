<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { VList } from 'virtua/svelte';
  import { changeAddress, makeAddress, type AddressParams, type Route } from '#services/addresses.ts';
  import { library } from '#services/library.svelte.ts';
  import { loadLexicon, searchLexicon, shortGloss } from '#services/lexicon.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { findBook } from '#services/references.ts';
  import { numbersOf } from '#services/typesetting.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import JobStatus from '#ui/JobStatus.svelte';
  import { latest } from '../latest.svelte.ts';
  import { readerMessages } from '../messages.ts';
  import { studyMessages as m } from '../study/messages.ts';
  import Usage from '../study/Usage.svelte';
  import Entry from './Entry.svelte';

  const { route }: { route: Route } = $props();
  const EXAMPLES = ['covenant', 'love', 'שלום', 'λόγος', 'H430'];
  const navigator = useNavigator();
  const query = $derived(route.params.get('q') ?? '');
  const dictionary: '' | 'hebrew' | 'greek' = $derived(
    (['hebrew', 'greek'] as const).find((name) => name === route.params.get('in')) ?? '',
  );
  const loading = latest(
    () => dictionary,
    (name) => (name ? loadLexicon(name) : loadLexicon('hebrew', 'greek')),
  );
  const found = $derived(loading.value ? searchLexicon(loading.value, query) : []);
  const chosen = $derived(numbersOf(route.params.get('entry') ?? '').at(0));
  const entry = $derived(chosen ?? (found.length === 1 ? found[0] : undefined));
  const tagged = $derived(
    entry?.startsWith('H')
      ? library.find('wlc')
      : library.texts.find((text) => text.hasStrongs && findBook(text, 'John')),
  );

  const ask = (changes: AddressParams): void =>
    navigator.replace(changeAddress(route, { ...changes, entry: undefined }));
  const open = (number?: string): void => navigator.go(changeAddress(route, { entry: number }));
</script>

<div class="lexicon">
  <h1 class="visually-hidden">{readerMessages.lexicon}</h1>
  <div class="sides" class:is-open={chosen}>
    <div class="list">
      <TextField
        label={m.lexiconQuery}
        type="search"
        dir="auto"
        bind:value={() => query, (q) => ask({ q })}
      />
      <SelectField
        label={m.dictionaries}
        options={[
          { value: '', label: m.bothDictionaries },
          { value: 'hebrew', label: m.hebrew },
          { value: 'greek', label: m.greek },
        ]}
        bind:value={() => dictionary, (name) => ask({ in: name })}
      />
      <JobStatus job={loading} />
      {#if loading.value}
        {@const lexicon = loading.value}
        <p class="soft small" role="status">{m.entries(found.length)}</p>
        {#key found}
          <VList
            data={found}
            getKey={(number) => number}
            style="flex:1;min-height:10rem"
            role="group"
            aria-label={m.entryList}
          >
            {#snippet children(number)}
              <button class="menu-item" aria-current={number === entry} onclick={() => open(number)}>
                <span class="number soft small">{number}</span>
                <bdi class="scripture" lang={number.startsWith('G') ? 'grc' : 'hbo'}>
                  {lexicon[number]?.lemma}
                </bdi>
                <span class="gloss soft" lang="en" dir="ltr">{shortGloss(number, lexicon[number])}</span>
              </button>
            {/snippet}
          </VList>
        {/key}
      {/if}
    </div>
    <div class="page">
      <div class="stack">
        {#if entry}
          <button class="button quiet back" onclick={() => open()}>
            <ArrowLeft size={17} />{m.backToList}
          </button>
          <Entry number={entry} onopen={open} />
          {#if tagged}
            <p>
              <a class="button" href={makeAddress('search', { text: tagged.id, q: entry })}>{m.findLemma}</a>
            </p>
            <Usage text={tagged} column="lemmas" key={entry} query={entry} />
          {/if}
        {:else}
          <p class="soft">{m.chooseEntry}</p>
          <div class="cluster">
            {#each EXAMPLES as q (q)}<a class="button" href={makeAddress('lexicon', { q })}>
                <bdi>{q}</bdi>
              </a>{/each}
          </div>
        {/if}
      </div>
    </div>
  </div>
</div>

<style>
  .lexicon {
    height: 100%;
    container-type: inline-size;
  }
  .sides {
    display: grid;
    grid-template: minmax(0, 1fr) / 25rem minmax(0, 1fr);
    height: 100%;
  }
  .list {
    display: flex;
    flex-direction: column;
    gap: 8px;
    padding: 16px 16px 0;
    overflow-y: auto;
    border-inline-end: 1px solid var(--line);
  }
  .page {
    position: relative;
  }
  .number {
    flex: 0 0 3rem;
  }
  bdi {
    white-space: nowrap;
  }
  .gloss {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [aria-current='true'] {
    background: var(--accent-wash);
  }
  .back {
    display: none;
    justify-self: start;
  }
  @container (width < 46rem) {
    .sides {
      grid-template-columns: minmax(0, 1fr);
    }
    .is-open .list,
    .sides:not(.is-open) .page {
      display: none;
    }
    .back {
      display: inline-flex;
    }
  }
</style>
