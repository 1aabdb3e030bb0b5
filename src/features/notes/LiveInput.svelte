<!-- @component A field that stores each key. While it has the focus, what is stored does not overwrite it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { attempt } from '#ui/notices.svelte.ts';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string;
    save: (value: string) => Promise<unknown>;
    /** Is told, as the focus leaves, of a change that was made. */
    onleave?: (before: string, after: string) => unknown;
  }

  const { label, value, save, onleave, ...rest }: Props = $props();
  let input: HTMLInputElement;
  let before = '';
  let pending = 0;

  $effect(() => {
    const stored = value;
    if (!pending && document.activeElement !== input) input.value = stored;
  });

  function store(): void {
    pending++;
    void attempt(() => save(input.value).finally(() => pending--));
  }

  function leave({ currentTarget: field }: FocusEvent & { currentTarget: HTMLInputElement }): void {
    const after = field.value;
    if (after !== before) void attempt(() => onleave?.(before, after));
    else if (!pending) field.value = untrack(() => value);
  }
</script>

<input
  bind:this={input}
  class="input"
  dir="auto"
  autocomplete="off"
  aria-label={label}
  oninput={store}
  onfocus={() => (before = input.value)}
  onblur={leave}
  {...rest}
/>
