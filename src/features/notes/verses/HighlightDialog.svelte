<script lang="ts">
  import Colours from '../Colours.svelte';
  import FormDialog from '../dialogs/FormDialog.svelte';
  import { verseMessages as m } from './messages.ts';

  let {
    title,
    colour,
    run,
    onclose,
  }: { title: string; colour: string; run: (colour: string) => unknown; onclose: () => void } = $props();
</script>

<FormDialog {title} action={colour ? m.highlightNow : m.unhighlight} run={() => run(colour)} {onclose}>
  <Colours bind:value={colour} />
</FormDialog>
