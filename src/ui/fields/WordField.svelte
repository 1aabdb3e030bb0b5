<!-- @component A field for a word in a text's alphabet: by its own keyboard, by Latin keys, or by paste. -->
<script lang="ts">
  import KeyboardIcon from '@lucide/svelte/icons/keyboard';
  import { fold } from '#core/text/fold.ts';
  import { fromLatinKeys, keyboardFor } from '#core/text/keyboards.ts';
  import IconButton from '../IconButton.svelte';
  import { uiMessages as m } from '../messages.ts';
  import Field from './Field.svelte';
  import LetterKeys from './LetterKeys.svelte';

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
  let input: HTMLInputElement;
  let showsKeys = $state(false);

  function rewrite(change: (text: string) => string): void {
    const caret = change(input.value.slice(0, input.selectionStart ?? undefined)).length;
    const changed = change(input.value);
    if (changed !== input.value) {
      input.value = changed;
      input.setSelectionRange(caret, caret);
    }
    value = changed;
  }

  function oninput(event: Event): void {
    const isPasted = event instanceof InputEvent && /Paste|Drop/.test(event.inputType);
    if (!keyboard) value = input.value;
    else if (isPasted) rewrite((text) => fold(text, { keepFinals: true, keepPoints: withPoints }));
    else rewrite((text) => fromLatinKeys(text, keyboard));
  }

  function type(letters: string, erases = false): void {
    const [from, to] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
    input.setRangeText(letters, erases && from === to ? Math.max(0, from - 1) : from, to, 'end');
    value = input.value;
  }
</script>

<div class="word">
  <Field {label} {error}>
    {#snippet children(control)}
      <div class="line">
        <input
          bind:this={input}
          class="input"
          {value}
          {oninput}
          lang={language}
          dir={keyboard?.direction ?? 'auto'}
          inputmode={showsKeys && keyboard ? 'none' : 'text'}
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          {...control}
        />
        {#if keyboard}
          <IconButton
            icon={KeyboardIcon}
            label={m.keyboard}
            aria-pressed={showsKeys}
            onclick={() => (showsKeys = !showsKeys)}
          />
        {/if}
      </div>
    {/snippet}
  </Field>
  {#if keyboard && showsKeys}
    <LetterKeys {keyboard} {withPoints} ontype={type} onerase={() => type('', true)} />
  {/if}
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
  .line {
    display: flex;
    gap: 4px;
  }
  input {
    height: var(--target);
    font: 1.3rem var(--font-text);
  }
</style>
