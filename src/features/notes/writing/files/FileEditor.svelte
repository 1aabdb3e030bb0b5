<script lang="ts">
  import { EditorView } from '@codemirror/view';
  import X from '@lucide/svelte/icons/x';
  import { offerCommands } from '#services/commands.svelte.ts';
  import { usePane } from '#services/focus.svelte.ts';
  import { ENCODINGS, usualLineEnd } from '#services/writing/disk.ts';
  import Dialog from '#ui/Dialog.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import Popover from '#ui/Popover.svelte';
  import Editor from '../../editor/Editor.svelte';
  import { goTo } from '../run-edit.ts';
  import { fileMessages as m } from './messages.ts';
  import { desk, type OpenFile } from './open-file.svelte.ts';

  const { file }: { file: OpenFile } = $props();
  const pane = usePane();
  let isAsking = $state(false);

  const name = $derived(file.source.file.name);
  const encodings = $derived(
    [...new Set([file.content.encoding, ...ENCODINGS])].map((value) => ({ value, label: value })),
  );
  const lineEnd = $derived(usualLineEnd(file.content).replace('\r', 'CR').replace('\n', 'LF'));
  const listener = EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
    if (docChanged) file.doc = state.doc;
    if (selectionSet) file.cursor = state.selection.main.head;
  });

  const save = (): void => void attempt(() => file.save());

  function close(): void {
    if (file.isSaved) desk.file = undefined;
    else isAsking = true;
  }

  offerCommands(() =>
    pane.isActive
      ? [
          { id: 'file.save', label: m.save, key: 'Mod+s', run: save },
          { id: 'file.close', label: m.close, run: close },
        ]
      : [],
  );
</script>

<div class="file">
  <header class="cluster">
    <h1 dir="auto">{name}</h1>
    <span class="soft small" role="status">{file.isSaved ? m.saved : m.unsaved}</span>
    <Popover label="{m.details}: {file.encoding} · {lineEnd}" class="quiet">
      {#snippet trigger()}{file.encoding} · {lineEnd}{/snippet}
      <div class="stack details">
        <fieldset disabled={!file.isSaved}>
          <SelectField
            label={m.readAs}
            hint={m.readAsHint}
            options={encodings}
            bind:value={
              () => file.content.encoding,
              (encoding: string) => void attempt(() => desk.open(file.source, { encoding }))
            }
          />
        </fieldset>
        <SelectField
          label={m.writeAs}
          options={encodings}
          bind:value={() => file.encoding, (value: string) => desk.file && (desk.file.encoding = value)}
        />
        <p class="soft">{m.lineEnds(lineEnd)}</p>
        <button class="menu-item" onclick={() => attempt(() => file.save(true))}>{m.saveCopy}</button>
      </div>
    </Popover>
    <button class="button primary" onclick={save}>{m.save}</button>
    <IconButton icon={X} label={m.close} onclick={close} />
  </header>
  {#if !file.content.isExact}<p class="error" role="alert">{m.inexact}</p>{/if}
  <Editor
    text={file.doc.toString()}
    title={name.replace(/\.\w+$/, '')}
    extensions={listener}
    onready={({ view }) => goTo(view, file.cursor)}
  />
</div>

{#if isAsking}
  <Dialog title={m.discardTitle} onclose={() => (isAsking = false)}>
    <div class="stack">
      <p>{m.discardText(name)}</p>
      <p class="cluster">
        <button class="button primary" data-autofocus onclick={() => (isAsking = false)}>{m.keep}</button>
        <button class="button" onclick={() => (desk.file = undefined)}>{m.discard}</button>
      </p>
    </div>
  </Dialog>
{/if}

<style>
  .file {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  header,
  .error {
    padding: 6px 14px;
  }
  h1 {
    margin-inline-end: auto;
    overflow-wrap: anywhere;
    font-size: 1.25rem;
  }
  .details {
    max-width: 18rem;
    padding: 8px;
  }
  fieldset {
    margin: 0;
    padding: 0;
    border: 0;
  }
</style>
