<!-- @component The value of some letters in every system of their script, forwards and reversed. -->
<script lang="ts">
  import type { NumberSystem, Script } from '#core/gematria/systems.ts';
  import { evaluate, numberSystems, reverseSystem, usualSystem } from '#services/number-systems.svelte.ts';
  import { formatNumber } from '#ui/language.ts';
  import { totalsMessages } from '#ui/totals-messages.ts';
  import { numbersMessages as m } from './messages.ts';
  import NumberFacts from './NumberFacts.svelte';

  const { text, script }: { text: string; script: Script } = $props();
  const MOST_LETTERS_SHOWN = 80;
  let chosen = $derived(usualSystem(script));
  const systems = $derived(numberSystems.all.filter((system) => system.script === script));
  const { value, letters, unvalued } = $derived(evaluate(text, chosen));
</script>

{#snippet valueIn(system: NumberSystem)}
  {@const own = evaluate(text, system)}
  <td>
    <button class="button quiet" aria-pressed={system.id === chosen.id} onclick={() => (chosen = system)}>
      {formatNumber(own.value)}{own.unvalued.length ? '*' : ''}
    </button>
  </td>
{/snippet}

{#if unvalued.length}<p class="error" role="alert">* {totalsMessages.unvalued(unvalued)}</p>{/if}
<div class="sides">
  <div class="stack">
    <NumberFacts {value} {script} system={chosen.id} />
    {#if letters.length <= MOST_LETTERS_SHOWN}
      <div class="letters" dir={script === 'hebrew' ? 'rtl' : 'ltr'}>
        {#each letters as each, index (index)}<span>
            <span class="scripture">{each.letter}</span><span class="small soft">{each.value}</span>
          </span>{/each}
      </div>
    {/if}
  </div>
  <table>
    <thead><tr><th>{m.system}</th><th>{m.value}</th><th>{m.reversed}</th></tr></thead>
    <tbody>
      {#each systems as system (system.id)}
        <tr>
          <th scope="row">{numberSystems.nameOf(system)}</th>{@render valueIn(system)}{@render valueIn(
            reverseSystem(system),
          )}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .sides {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 16px 32px;
  }
  .sides > * {
    flex: 1 1 20rem;
    min-width: 0;
  }
  .letters {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }
  .letters > span {
    display: grid;
    justify-items: center;
    min-width: 2.4rem;
  }
  table {
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 0;
    border-bottom: 1px solid var(--line);
    font-weight: 400;
    text-align: end;
  }
  th:first-child {
    text-align: start;
  }
  thead th {
    padding-block: 4px;
    color: var(--ink-soft);
    font-size: 0.85rem;
  }
  thead th + th {
    padding-inline-end: 13px;
  }
</style>
