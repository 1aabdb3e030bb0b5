<script lang="ts" generics="Value extends string">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    value: Value;
    options: readonly { value: Value; label: string; language?: string }[];
    error?: string;
    hint?: string;
  }

  let { label, value = $bindable(), options, error, hint }: Props = $props();
</script>

<Field {label} {error} {hint}>
  {#snippet children(control)}
    <select class="input" bind:value {...control}>
      {#each options as option (option.value)}<option value={option.value} lang={option.language}>
          {option.label}
        </option>{/each}
    </select>
  {/snippet}
</Field>
