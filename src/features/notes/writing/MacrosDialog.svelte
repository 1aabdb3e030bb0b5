<script lang="ts">
  import type { MacroStep } from '#services/writing/edits.ts';
  import { macros } from '#services/writing/kept.svelte.ts';
  import Dialog from '#ui/Dialog.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import type { DialogProps } from '../editor/plugin.ts';
  import KeptList from './KeptList.svelte';
  import { writingMessages as m } from './messages.ts';
  import { recorder } from './recorder.svelte.ts';

  const { editor, onclose }: DialogProps = $props();
  const MOST_TIMES = 1000;
  let name = $state('');
  let times = $state('1');
  const isValid = $derived(/^[1-9]\d*$/.test(times) && Number(times) <= MOST_TIMES);

  function play(steps: MacroStep[]): void {
    recorder.play(editor, steps, Number(times));
    onclose();
  }

  async function save(event: Event): Promise<void> {
    event.preventDefault();
    await macros.put([{ name: name.trim(), steps: recorder.steps }]);
    name = '';
  }
</script>

{#snippet playable(label: string, steps: MacroStep[])}
  <p class="cluster">
    <button
      type="button"
      class="button"
      aria-label={m.playMacro(label)}
      disabled={!isValid}
      onclick={() => attempt(() => play(steps))}
    >
      {m.play}
    </button>
    <span dir="auto">{label}</span>
  </p>
{/snippet}

<Dialog title={m.macros} {onclose}>
  <div class="stack">
    <TextField
      label={m.times}
      inputmode="numeric"
      bind:value={times}
      error={isValid ? undefined : m.timesRange(MOST_TIMES)}
    />
    <KeptList rows={macros.list} kept={macros} nameOf={(macro) => macro.name}>
      {#snippet children(macro)}{@render playable(macro.name, macro.steps)}{/snippet}
    </KeptList>
    {#if !recorder.steps.length}
      <p class="soft">{m.noMacro}</p>
    {:else}
      {@render playable(m.lastMacro(recorder.steps.length), recorder.steps)}
      {#if recorder.isSecret}
        <p class="soft">{m.secretMacro}</p>
      {:else}
        <form class="stack" onsubmit={(event) => attempt(() => save(event))}>
          <TextField label={m.saveMacroAs} bind:value={name} required dir="auto" />
          <p><button class="button primary">{m.save}</button></p>
        </form>
      {/if}
    {/if}
  </div>
</Dialog>
