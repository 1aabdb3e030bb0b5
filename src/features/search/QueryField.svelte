<!-- @component The query, with an on-screen keyboard, and a pointer to where it breaks. -->
<script lang="ts">
  import { keyboardFor } from '#services/search/search.ts';
  import KeyedInput from '#ui/fields/KeyedInput.svelte';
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
  let input: KeyedInput;

  export const focus = (): void => input.focus();
</script>

<div class="query">
  <KeyedInput
    bind:this={input}
    bind:value
    label={m.query}
    error={fault?.message}
    hint={keyboard && !value ? m.latinHint : undefined}
    {keyboard}
    type="search"
    inputmode="search"
    dir="auto"
    onkeydown={({ key }) => key === 'Enter' && onenter()}
  >
    {#if fault}
      {@const { query, at } = fault}
      <code dir="auto" aria-hidden="true">
        {query.slice(Math.max(0, at - REACH), at)}<mark>{query[at] ?? ' '}</mark>{query.slice(
          at + 1,
          at + REACH,
        )}
      </code>
    {/if}
  </KeyedInput>
</div>

<style>
  .query {
    display: grid;
    gap: 6px;
    align-content: start;
  }
  code {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  mark {
    border-bottom: 2px solid var(--danger);
  }
</style>
