<script lang="ts">
  import { untrack } from 'svelte';
  import type { Content, Item } from '#services/notes/notes.ts';
  import TextArea from '#ui/fields/TextArea.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import Colours from '../Colours.svelte';
  import { noteMessages as m } from '../messages.ts';
  import FormDialog from './FormDialog.svelte';

  interface Props {
    title: string;
    folder?: Item;
    run: (fields: Partial<Content>) => unknown;
    onclose: () => void;
  }

  const { title, folder, run, onclose }: Props = $props();
  const fields = $state(
    untrack(() => ({ title: folder?.title ?? '', body: folder?.body ?? '', colour: folder?.colour ?? '' })),
  );
</script>

<FormDialog
  {title}
  disabled={!fields.title.trim()}
  run={() => run({ ...fields, title: fields.title.trim() })}
  {onclose}
>
  <TextField label={m.name} dir="auto" bind:value={fields.title} />
  <TextArea label={m.description} rows={2} bind:value={fields.body} />
  <Colours bind:value={fields.colour} />
</FormDialog>
