<!-- @component A label, a control, and the message that belongs beside it. Spread the snippet's argument on the control. -->
<script lang="ts" module>
  export interface ControlAttributes {
    id: string;
    'aria-invalid': boolean;
    'aria-describedby'?: string;
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    error?: string;
    hint?: string;
    children: Snippet<[ControlAttributes]>;
  }

  const { label, error, hint, children }: Props = $props();
  const id = $props.id();
  const noteId = $derived(error || hint ? `${id}-note` : undefined);
</script>

<div class="field">
  <label for={id}>{label}</label>
  {@render children({ id, 'aria-invalid': Boolean(error), 'aria-describedby': noteId })}
  {#if error}
    <p id={noteId} class="small error" role="alert">{error}</p>
  {:else if hint}
    <p id={noteId} class="small soft">{hint}</p>
  {/if}
</div>

<style>
  .field {
    display: grid;
    gap: 4px;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
  }
  label {
    color: var(--ink-soft);
    font-size: 0.85rem;
    font-weight: 500;
  }
</style>
