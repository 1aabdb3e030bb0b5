<!-- @component The on-screen keyboard. Each key also shows the Latin key that types it. -->
<script lang="ts">
  import Delete from '@lucide/svelte/icons/delete';
  import Space from '@lucide/svelte/icons/space';
  import { POINTS } from '#core/analysis/letter-text.ts';
  import type { Keyboard } from '#core/text/keyboards.ts';
  import { uiMessages as m } from '../messages.ts';
  import { pointNames } from './point-names.ts';

  interface Props {
    keyboard: Keyboard;
    withPoints?: boolean;
    ontype: (letter: string) => void;
    onerase: () => void;
  }

  const { keyboard, withPoints = false, ontype, onerase }: Props = $props();
</script>

<!-- A press must not take the caret out of the field. -->
<div
  class="keys"
  role="presentation"
  dir={keyboard.direction}
  onmousedown={(event) => event.preventDefault()}
>
  {#each keyboard.letters as letter, index (letter)}
    <button type="button" class="button" onclick={() => ontype(letter)}>
      <span class="letter" lang={keyboard.language}>{letter}</span>
      <span class="key soft" aria-hidden="true">{keyboard.keys[index]}</span>
    </button>
  {/each}
  {#if withPoints && keyboard.direction === 'rtl'}
    {#each [...POINTS, '־', '?'] as sign (sign)}
      <button
        type="button"
        class="button"
        aria-label={pointNames[sign]}
        title={pointNames[sign]}
        onclick={() => ontype(sign)}
      >
        <span class="letter point" lang={keyboard.language}>{POINTS.includes(sign) ? '◌' : ''}{sign}</span>
      </button>
    {/each}
  {/if}
  <button type="button" class="button" aria-label={m.space} onclick={() => ontype(' ')}>
    <Space size={18} />
  </button>
  <button type="button" class="button" aria-label={m.backspace} onclick={onerase}>
    <Delete size={18} />
  </button>
</div>
<p class="small soft">{m.latinKeys}</p>

<style>
  .keys {
    display: grid;
    gap: 4px;
    grid-template-columns: repeat(auto-fill, minmax(44px, 1fr));
  }
  button {
    position: relative;
    min-height: 44px;
    padding: 0;
  }
  .letter {
    font: 1.35rem/1 var(--font-text);
  }
  .point {
    font-family: var(--font-hebrew);
  }
  .key {
    position: absolute;
    right: 4px;
    bottom: 1px;
    font-size: 0.65rem;
  }
</style>
