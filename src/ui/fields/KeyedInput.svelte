<!-- @component A text field with an on-screen keyboard, if its alphabet has one. -->
<script lang="ts">
  import KeyboardIcon from '@lucide/svelte/icons/keyboard';
  import type { Snippet } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import type { Keyboard } from '#core/text/keyboards.ts';
  import IconButton from '../IconButton.svelte';
  import { uiMessages as m } from '../messages.ts';
  import Field from './Field.svelte';
  import LetterKeys from './LetterKeys.svelte';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string;
    keyboard?: Keyboard;
    withPoints?: boolean;
    showsKeys?: boolean;
    error?: string;
    hint?: string;
    /** Changes what was typed or pasted, as into another alphabet. */
    rewrite?: (text: string, isPasted: boolean) => string;
    /** Shown between the field and the keys. */
    children?: Snippet;
  }

  let {
    label,
    value = $bindable(),
    keyboard,
    withPoints,
    showsKeys = $bindable(false),
    error,
    hint,
    rewrite,
    inputmode,
    children: remark,
    ...rest
  }: Props = $props();
  let input: HTMLInputElement;

  export const focus = (): void => input.focus();

  function oninput(event: Event): void {
    const isPasted = event instanceof InputEvent && /Paste|Drop/.test(event.inputType);
    const changed = rewrite?.(input.value, isPasted) ?? input.value;
    if (rewrite && changed !== input.value) {
      const caret = rewrite(input.value.slice(0, input.selectionStart ?? undefined), isPasted).length;
      input.value = changed;
      input.setSelectionRange(caret, caret);
    }
    value = input.value;
  }

  function type(letters: string, erases = false): void {
    const [from, to] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
    input.setRangeText(letters, erases && from === to ? Math.max(0, from - 1) : from, to, 'end');
    value = input.value;
  }
</script>

<Field {label} {error} {hint}>
  {#snippet children(control)}
    <div class="line">
      <input
        bind:this={input}
        class="input"
        {value}
        {oninput}
        inputmode={showsKeys && keyboard ? 'none' : inputmode}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        {...rest}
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
{@render remark?.()}
{#if keyboard && showsKeys}
  <LetterKeys {keyboard} {withPoints} ontype={type} onerase={() => type('', true)} />
{/if}

<style>
  .line {
    display: flex;
    gap: 4px;
  }
</style>
