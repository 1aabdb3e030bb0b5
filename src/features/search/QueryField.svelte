<!-- @component The query, with an on-screen keyboard, and a pointer to where it breaks. -->
<script lang="ts">
  import KeyboardIcon from '@lucide/svelte/icons/keyboard';
  import { keyboardFor } from '#services/search/search.ts';
  import Field from '#ui/fields/Field.svelte';
  import LetterKeys from '#ui/fields/LetterKeys.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { searchMessages as m } from './messages.ts';

  interface Props {
    value: string;
    language?: string;
    fault?: { query: string; message: string; at: number };
    onenter: () => void;
  }

  let { value = $bindable(), language = 'en', fault, onenter }: Props = $props();
  const keyboard = $derived(keyboardFor(language));
  /** The characters shown on each side of a fault. */
  const REACH = 30;
  let input: HTMLInputElement;
  let showsKeys = $state(false);

  export const focus = (): void => input.focus();

  function type(letters: string, erases = false): void {
    const [from, to] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
    input.setRangeText(letters, erases && from === to ? Math.max(0, from - 1) : from, to, 'end');
    value = input.value;
  }
</script>

<div class="query">
  <Field label={m.query} error={fault?.message} hint={keyboard && !value ? m.latinHint : undefined}>
    {#snippet children(control)}
      <div class="line">
        <input
          bind:this={input}
          bind:value
          class="input"
          type="search"
          dir="auto"
          inputmode={showsKeys && keyboard ? 'none' : 'search'}
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          onkeydown={({ key }) => key === 'Enter' && onenter()}
          {...control}
        />
        {#if keyboard}
          <IconButton
            icon={KeyboardIcon}
            label={uiMessages.keyboard}
            aria-pressed={showsKeys}
            onclick={() => (showsKeys = !showsKeys)}
          />
        {/if}
      </div>
    {/snippet}
  </Field>
  {#if fault}
    {@const { query, at } = fault}
    <code dir="auto" aria-hidden="true">
      {query.slice(Math.max(0, at - REACH), at)}<mark>{query[at] ?? ' '}</mark>{query.slice(
        at + 1,
        at + REACH,
      )}
    </code>
  {/if}
  {#if keyboard && showsKeys}<LetterKeys {keyboard} ontype={type} onerase={() => type('', true)} />{/if}
</div>

<style>
  .query {
    display: grid;
    gap: 6px;
    align-content: start;
  }
  .line {
    display: flex;
    gap: 2px;
  }
  code {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  mark {
    border-bottom: 2px solid var(--danger);
  }
</style>
