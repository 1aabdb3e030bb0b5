<!-- @component A field for a word in a text's alphabet: by its own keyboard, by Latin keys, or by paste. -->
<script lang="ts">
  import { fold } from '#core/text/fold.ts';
  import { fromLatinKeys, keyboardFor } from '#core/text/keyboards.ts';
  import { uiMessages as m } from '../messages.ts';
  import KeyedInput from './KeyedInput.svelte';

  interface Props {
    label: string;
    value: string;
    /** The language of the text that the word is for. */
    language: string;
    error?: string;
    recent?: readonly string[];
    /** Pasted points stay, and the keyboard has them. */
    withPoints?: boolean;
  }

  let { label, value = $bindable(), language, error, recent = [], withPoints = false }: Props = $props();
  const keyboard = $derived(keyboardFor(language));
  const suitableRecent = $derived(
    recent.filter((word) =>
      keyboard ? keyboard.letters.includes(fold(word)[0]) : !/[\u0370-\u05ff]/.test(word),
    ),
  );
  let showsKeys = $state(false);

  function rewrite(text: string, isPasted: boolean): string {
    if (!keyboard) return text;
    return isPasted
      ? fold(text, { keepFinals: true, keepPoints: withPoints })
      : fromLatinKeys(text, keyboard);
  }
</script>

<div class="word">
  <KeyedInput
    {label}
    {error}
    {keyboard}
    {withPoints}
    {rewrite}
    lang={language}
    dir={keyboard?.direction ?? 'auto'}
    bind:value
    bind:showsKeys
  />
  {#if suitableRecent.length && (!value || showsKeys)}
    <div class="cluster" role="group" aria-label={m.recentWords}>
      <span class="small soft">{m.recentWords}</span>
      {#each suitableRecent as word (word)}
        <button type="button" class="button" onclick={() => (value = word)}>
          <bdi lang={language}>{word}</bdi>
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .word {
    display: grid;
    gap: 8px;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
  }
  .word :global(input) {
    height: var(--target);
    font: 1.3rem var(--font-text);
  }
</style>
