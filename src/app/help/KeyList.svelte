<!-- @component The commands of a screen with their keys, which the user can change. -->
<script lang="ts">
  import { fold } from '#core/text/fold.ts';
  import { chosenKeys, type Command } from '#services/commands.svelte.ts';
  import TextField from '#ui/fields/TextField.svelte';
  import { describeKey, keyName, worksWhileTyping } from '../keys.ts';
  import { keyMessages as m } from './messages.ts';

  const { commands }: { commands: Command[] } = $props();
  let filter = $state('');
  let waiting = $state<string>();
  let remark = $state('');

  const rows = $derived(
    commands
      .flatMap(({ label, usual, standardKey }) =>
        usual
          ? {
              label,
              name: usual.name,
              hadKey: Boolean(usual.key ?? standardKey),
              standardKey,
              key: chosenKeys.value[usual.name] ?? usual.key,
            }
          : [],
      )
      .filter((row, index, all) => all.findIndex(({ name }) => name === row.name) === index)
      .sort((a, b) => Number(!a.hadKey) - Number(!b.hadKey)),
  );
  const matching = $derived(rows.filter(({ label }) => fold(label).includes(fold(filter))));

  function bind(name: string, key: string): void {
    const rivals = rows.filter((row) => key && row.key === key && row.name !== name);
    remark = rivals.map(({ label }) => m.taken(describeKey(key), label)).join(' ');
    chosenKeys.value = {
      ...chosenKeys.value,
      ...Object.fromEntries(rivals.map((row) => [row.name, ''])),
      [name]: key,
    };
    waiting = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!waiting || /^(Control|Shift|Alt|AltGraph|Meta|Tab|Dead)$/.test(event.key)) return;
    event.preventDefault();
    const key = keyName(event);
    if (key === 'Escape') waiting = undefined;
    else if (key === 'Backspace' || key === 'Delete') bind(waiting, '');
    else if (/^Mod\+[acvxz]$/.test(key)) remark = m.reserved;
    else if (worksWhileTyping(key)) bind(waiting, key);
    else remark = m.needsModifier;
  }
</script>

<div class="stack">
  <TextField label={m.filter} hint={m.hint} bind:value={filter} data-autofocus />
  <div>
    <p class="remark sticks" role="status">{remark}</p>
    {#each matching as { label, name, key, standardKey } (name)}
      {@const keys = [standardKey, key].flatMap((one) => (one ? describeKey(one) : [])).join(', ')}
      <button
        class="menu-item"
        aria-pressed={waiting === name}
        onclick={({ currentTarget }) => {
          // Safari gives a clicked button no focus.
          currentTarget.focus();
          waiting = name;
        }}
        onblur={() => (waiting = undefined)}
        {onkeydown}
      >
        <span>{label}</span>
        <kbd dir="auto" class:soft={!keys}>{waiting === name ? m.press : keys || m.none}</kbd>
      </button>
    {/each}
  </div>
  <p><button class="button" onclick={() => (chosenKeys.value = {})}>{m.reset}</button></p>
</div>

<style>
  .menu-item {
    justify-content: space-between;
    white-space: normal;
  }
  [aria-pressed='true'] {
    background: var(--accent-wash);
  }
  kbd {
    font: inherit;
    white-space: nowrap;
  }
  .remark {
    top: -6px;
    background: var(--paper);
    color: var(--accent);
  }
</style>
