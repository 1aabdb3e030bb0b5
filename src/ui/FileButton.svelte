<script lang="ts">
  import type { Component } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    label: string;
    icon?: Component<{ size?: number }>;
    isPrimary?: boolean;
    onfiles: (files: File[]) => unknown;
  }

  const { label, icon: Icon, isPrimary = false, onfiles, ...rest }: Props = $props();
  let picker: HTMLInputElement;

  function onchange(): void {
    if (picker.files?.length) onfiles([...picker.files]);
    picker.value = '';
  }
</script>

<button type="button" class="button" class:primary={isPrimary} onclick={() => picker.click()}>
  {#if Icon}<Icon size={17} />{/if}{label}
</button>
<input bind:this={picker} type="file" hidden {onchange} {...rest} />
