<!-- @component Takes some words that must be in the word list. -->
<script lang="ts">
  import type { Concordance } from '#services/concordance/concordance.ts';
  import TextField from '#ui/fields/TextField.svelte';
  import { concordanceMessages as m } from './messages.ts';
  import { findKeys } from './study.ts';

  interface Props {
    concordance: Concordance;
    label: string;
    action: string;
    onkeys: (keys: string[]) => void;
  }

  const { concordance, label, action, onkeys }: Props = $props();
  let typed = $state('');
  let error = $state<string>();

  function onsubmit(event: Event): void {
    event.preventDefault();
    const found = findKeys(concordance, typed);
    error = found.error;
    if (!found.keys.length) return;
    typed = '';
    onkeys(found.keys);
  }
</script>

<form {onsubmit}>
  <TextField
    {label}
    dir="auto"
    autocapitalize="off"
    placeholder={m.listHint}
    aria-invalid={!!error}
    bind:value={typed}
  />
  <button class="button">{action}</button>
  {#if error}<p class="error small" role="alert">{error}</p>{/if}
</form>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 22rem) auto;
    align-items: end;
    justify-content: start;
    gap: 4px 8px;
  }
</style>
