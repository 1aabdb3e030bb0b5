<script lang="ts">
  import TextCursorInput from '@lucide/svelte/icons/text-cursor-input';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { attachmentsOf, readOnlyBy, type Item } from '#services/notes/notes.ts';
  import { purge } from '#services/notes/organise.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import FormDialog from '../../dialogs/FormDialog.svelte';
  import { showDialog } from '../../dialogs/show.ts';
  import FileButton from '#ui/FileButton.svelte';
  import { noteMessages } from '../../messages.ts';
  import { attachFiles, linkTo, saveAttachment } from '../attaching.ts';
  import { insertText } from '../formatting.ts';
  import { editorMessages as m } from '../messages.ts';
  import type { EditorContext } from '../plugin.ts';

  const { editor }: { editor: EditorContext } = $props();
  const isWritable = $derived(!readOnlyBy(editor.note) && !editor.note?.binned);
  const remove = (file: Item): void =>
    showDialog(FormDialog, {
      title: m.removeFile(file.title),
      text: m.removeFileWarning,
      action: noteMessages.delete,
      run: () => purge([file]),
    });
</script>

<div class="stack">
  {#each attachmentsOf(editor.note?.id ?? '') as file (file.id)}
    <div class="file">
      <button class="menu-item" onclick={() => attempt(() => saveAttachment(file.id))}>
        <bdi>{file.title}</bdi>
      </button>
      {#if isWritable}
        <IconButton
          icon={TextCursorInput}
          label={m.putInText(file.title)}
          onclick={() => insertText(editor.view, linkTo(file))}
        />
        <IconButton icon={Trash} label={m.removeFile(file.title)} onclick={() => remove(file)} />
      {/if}
    </div>
  {:else}
    <p class="soft">{m.noAttachments}</p>
  {/each}
  {#if isWritable}<FileButton
      label={m.attach}
      multiple
      onfiles={(files) => attempt(() => attachFiles(editor, files))}
    />{/if}
</div>

<style>
  .file {
    display: flex;
    overflow-wrap: anywhere;
  }
</style>
