<!-- @component A labelled box for several lines. With a `language`, it offers that alphabet's keys. -->
<script lang="ts">
  import { fromLatinKeys, keyboardFor } from '#core/text/keyboards.ts';
  import Field from './Field.svelte';
  import LetterKeys from './LetterKeys.svelte';

  interface Props {
    label: string;
    value: string;
    language?: string;
    hint?: string;
    error?: string;
    rows?: number;
  }

  let { label, value = $bindable(), language, hint, error, rows = 5 }: Props = $props();
  const keyboard = $derived(language ? keyboardFor(language) : undefined);
  let box = $state<HTMLTextAreaElement>();

  function type(letters: string, erases = false): void {
    if (!box) return;
    const { selectionStart: from, selectionEnd: to } = box;
    box.setRangeText(letters, erases && from === to ? Math.max(0, from - 1) : from, to, 'end');
    value = box.value;
  }

  function onbeforeinput(event: InputEvent): void {
    if (!keyboard || event.inputType !== 'insertText' || !/^[a-z]$/i.test(event.data ?? '')) return;
    event.preventDefault();
    type(fromLatinKeys(event.data ?? '', keyboard));
  }
</script>

<Field {label} {hint} {error}>
  {#snippet children(control)}
    <textarea
      bind:this={box}
      bind:value
      class={['input', language && 'scripture']}
      lang={language}
      dir={keyboard?.direction ?? 'auto'}
      spellcheck="false"
      {rows}
      {onbeforeinput}
      {...control}></textarea>
  {/snippet}
</Field>
{#if keyboard}<LetterKeys {keyboard} ontype={type} onerase={() => type('', true)} />{/if}

<style>
  textarea {
    padding-block: 8px;
    resize: vertical;
  }
</style>
