<script lang="ts">
  import { entryValue, numberSystems, NUMERALS, type OwnSystem } from '#services/number-systems.svelte.ts';
  import Dialog from '#ui/Dialog.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { messageOf } from '#ui/language.ts';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { numbersMessages as m } from './messages.ts';

  interface Props {
    system: Pick<OwnSystem, 'name' | 'script' | 'entries'> & { id?: string };
    onclose: () => void;
  }

  const { system, onclose }: Props = $props();
  // svelte-ignore state_referenced_locally
  const { id, script, name: firstName, entries: firstEntries } = system;
  const letters = [...NUMERALS[script], ...(script === 'hebrew' ? 'ךםןףץ' : '')];
  const entries = $state(Object.fromEntries(letters.map((letter) => [letter, firstEntries[letter] ?? ''])));
  let name = $state(firstName);
  let nameError = $state<string>();

  function check(entry: string): { hint?: string; error?: string } {
    if (!entry.trim()) return {};
    try {
      const value = String(entryValue(entry, script));
      return value === entry.trim() ? {} : { hint: `= ${value}` };
    } catch (error) {
      return { error: messageOf(error) };
    }
  }

  async function save(): Promise<void> {
    const isTaken = numberSystems.all.some(
      (other) => other.id !== id && [other.id, numberSystems.nameOf(other)].includes(name.trim()),
    );
    nameError = !name.trim() || isTaken ? m.needsName : undefined;
    if (nameError || letters.some((letter) => check(entries[letter]).error)) return;
    await numberSystems.save({ id, name: name.trim(), script, entries: $state.snapshot(entries) });
    onclose();
  }
</script>

<Dialog title={firstName || m.newSystem} wide {onclose}>
  <form
    class="stack"
    onsubmit={(event) => {
      event.preventDefault();
      void attempt(save);
    }}
  >
    <TextField label={m.name} bind:value={name} error={nameError} />
    <div class="letters">
      {#each letters as letter (letter)}<TextField
          label={letter}
          bind:value={entries[letter]}
          {...check(entries[letter])}
        />{/each}
    </div>
    {#if script === 'hebrew'}<p class="soft small">{m.finalsHint}</p>{/if}
    <button class="button primary">{uiMessages.save}</button>
  </form>
</Dialog>

<style>
  .letters {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(5.5rem, 1fr));
    gap: 8px;
  }
  .letters :global(label) {
    font: 1.2rem/1 var(--font-text);
  }
</style>
