<script lang="ts">
  import TextField from '#ui/fields/TextField.svelte';
  import { noteMessages as m } from '../messages.ts';
  import FormDialog from './FormDialog.svelte';

  let {
    title,
    name,
    run,
    onclose,
  }: { title: string; name: string; run: (name: string) => unknown; onclose: () => void } = $props();
</script>

<FormDialog {title} disabled={!name.trim()} run={() => run(name.trim())} {onclose}>
  <TextField label={m.name} dir="auto" bind:value={name} />
</FormDialog>
