<!-- @component A labelled line of input. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Field from './Field.svelte';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string;
    error?: string;
    hint?: string;
  }

  let { label, value = $bindable(), error, hint, ...rest }: Props = $props();
</script>

<Field {label} {error} {hint}>
  {#snippet children(control)}
    <input class="input" autocomplete="off" bind:value {...control} {...rest} />
  {/snippet}
</Field>
