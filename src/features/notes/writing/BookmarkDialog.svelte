<script lang="ts">
  import { addBookmark } from '#services/writing/edits.ts';
  import Dialog from '#ui/Dialog.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import type { DialogProps } from '../editor/plugin.ts';
  import { writingMessages as m } from './messages.ts';
  import { runEdit } from './run-edit.ts';

  const { editor, onclose }: DialogProps = $props();
  let name = $state('');

  function onsubmit(event: Event): void {
    event.preventDefault();
    if (runEdit(editor.view, addBookmark(name))) onclose();
  }
</script>

<Dialog title={m.bookmarkTitle} {onclose}>
  <form class="stack" {onsubmit}>
    <TextField label={m.name} bind:value={name} required maxlength={80} dir="auto" />
    <p><button class="button primary">{m.add}</button></p>
  </form>
</Dialog>
