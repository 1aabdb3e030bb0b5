<script lang="ts">
  const {
    label,
    onfiles,
    multiple = false,
    folder = false,
  }: { label: string; onfiles: (files: File[]) => unknown; multiple?: boolean; folder?: boolean } = $props();
  let input: HTMLInputElement;

  function take(): void {
    const files = [...(input.files ?? [])];
    input.value = '';
    if (files.length) onfiles(files);
  }
</script>

<button type="button" class="button" onclick={() => input.click()}>{label}</button>
<input bind:this={input} type="file" hidden {multiple} webkitdirectory={folder} onchange={take} />
