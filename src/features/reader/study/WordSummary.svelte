<!-- @component A word's pointed form, its parts, and what each is. -->
<script lang="ts">
  import { currentDisplay } from '#services/display.ts';
  import {
    describeMorphology,
    lexiconOfNumber,
    loadGlosser,
    loadLexicon,
    transliterate,
  } from '#services/lexicon.ts';
  import type { WordInPlace } from '#services/reader-extensions.ts';
  import { morphemesOf, numbersOf } from '#services/typesetting.ts';
  import { latest } from '../latest.svelte.ts';
  import { studyMessages as m } from './messages.ts';

  const { place }: { place: WordInPlace } = $props();
  const { word, text } = $derived(place);
  const parts = $derived(morphemesOf(word, place.book.dividers(place.unit)));
  const parsing = $derived(describeMorphology(word.morph));
  const gloss = latest(
    () => word.lemma,
    async (lemma) =>
      (
        await loadGlosser(
          await loadLexicon(...numbersOf(lemma).map(lexiconOfNumber)),
          currentDisplay().glossText,
        )
      )(lemma),
  );
</script>

<div class="summary">
  <p class="form" lang={text.language} dir={text.direction}>{word.text}</p>
  <p><span class="latin soft">{transliterate(word.text)}</span> <strong>{gloss.value}</strong></p>
  {#if word.isRead}<p class="soft small">{m.qere}</p>{/if}
</div>
{#if parts.length > 1 && parts.length === parsing.length}
  <dl>
    {#each parts as part, at (at)}<dt class="scripture" lang={text.language} dir={text.direction}>{part}</dt>
      <dd>{parsing[at]}</dd>{/each}
  </dl>
{:else if word.morph}<p class="summary">{parsing.join(' + ') || word.morph}</p>{/if}

<style>
  .summary {
    text-align: center;
  }
  .form {
    font: 2.1rem/1.5 var(--font-text);
    overflow-wrap: anywhere;
  }
  .latin {
    margin-inline-end: 6px;
    font: 1.1rem var(--font-text);
  }
  dl {
    display: grid;
    align-items: baseline;
    gap: 0 14px;
    grid-template-columns: auto minmax(0, 1fr);
    margin: 0;
  }
  dd {
    margin: 0;
  }
</style>
