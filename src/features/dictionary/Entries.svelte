<script lang="ts">
  import { makeAddress } from '#services/addresses.ts';
  import type { DictionaryAnswer } from '#services/dictionaries.ts';
  import EntryText from '#ui/EntryText.svelte';
  import { dictionaryMessages as m } from './messages.ts';

  const { answer, addressFor }: { answer: DictionaryAnswer; addressFor: (word: string) => string } = $props();
  const { dictionary, entries, neighbours } = $derived(answer);
  const keyLanguage = $derived(dictionary.isWordList ? 'he' : dictionary.language);
</script>

<section class="card stack" aria-label={dictionary.title}>
  <h2 class="soft small"><bdi>{dictionary.title}</bdi></h2>
  {#each entries as { key, paragraphs }, index (index)}
    <h3 class="scripture"><bdi lang={keyLanguage}>{key}</bdi></h3>
    {#each paragraphs as paragraph, place (place)}
      <p class="scripture" lang={dictionary.language} dir={dictionary.direction}>
        <EntryText {...paragraph} linkTo={(ref) => makeAddress('read', { numbering: 'kjv' }, ref)} />
      </p>
    {/each}
  {/each}
  {#if neighbours.length}
    <div class="cluster" role="group" aria-label={m.headwords}>
      {#each neighbours as key (key)}<a class="button" href={addressFor(key)}>
          <bdi lang={keyLanguage}>{key}</bdi>
        </a>{/each}
    </div>
  {/if}
</section>

<style>
  h2 {
    font-family: var(--font-ui);
  }
  section,
  .button {
    white-space: normal;
    overflow-wrap: anywhere;
  }
</style>
