<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    label: string;
    onfiles: (files: File[]) => unknown;
  }

  const { label, onfiles, ...rest }: Props = $props();
  let picker: HTMLInputElement;

  function onchange(): void {
    if (picker.files?.length) onfiles([...picker.files]);
    picker.value = '';
  }
</script>

<button type="button" class="button" onclick={() => picker.click()}>{label}</button>
<input bind:this={picker} type="file" hidden {onchange} {...rest} />
