<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Lock from '@lucide/svelte/icons/lock';
  import { untrack } from 'svelte';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { readOnlyBy, updateItem, type Item } from '#services/notes/notes.ts';
  import { relabelLinks, setBinned } from '#services/notes/organise.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import { actionsFor, type Action } from './actions.ts';
  import Editor from './editor/Editor.svelte';
  import { editorMessages } from './editor/messages.ts';
  import type { EditorContext } from './editor/plugin.ts';
  import { showVersions } from './editor/plugins/panels.ts';
  import LiveInput from './LiveInput.svelte';
  import Menu from './Menu.svelte';
  import { noteMessages as m, titleOf } from './messages.ts';
  import NoteFields from './NoteFields.svelte';
  import { NoteSession } from './session.svelte.ts';
  import Unlock from './Unlock.svelte';

  const { note, listAddress }: { note: Item; listAddress: string } = $props();
  const navigator = useNavigator();
  const isLocked = $derived(note.isLocked === true);
  // Locking ends the session, and with it the text and its undo history.
  const session = $derived(isLocked ? undefined : untrack(() => NoteSession.of(note)));
  const guard = $derived(readOnlyBy(note));
  const readOnly = $derived(guard !== undefined || note.binned === true);
  let editor: EditorContext | undefined;
  let header: HTMLElement;

  function actions(): Action[] {
    const shown = isLocked ? undefined : editor;
    const own: Action[] = shown
      ? [
          [editorMessages.tasks, () => shown.togglePanel('tasks')],
          [editorMessages.attachments, () => shown.togglePanel('attachments')],
          [editorMessages.versions, () => showVersions(shown)],
        ]
      : [];
    return [...own, ...actionsFor(note, (address) => navigator.go(address))];
  }

  function start(ready: EditorContext): void {
    editor = ready;
    if (note.body || readOnly) return;
    if (note.title) ready.view.focus();
    else header.querySelector('input')?.focus();
  }

  function toText(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    editor?.view.focus();
  }
</script>

<header bind:this={header}>
  <a class="button quiet icon back" href={listAddress} aria-label={m.backToList}><ArrowLeft size={19} /></a>
  {#if session}
    <LiveInput
      class="title"
      label={m.title}
      placeholder={m.title}
      readonly={readOnly}
      value={note.title}
      save={(title) => updateItem(note.id, { title })}
      onleave={(old, title) => relabelLinks(note, old || m.untitled, title)}
      onkeydown={toText}
    />
    <span class="small soft status" class:error={session.status === 'failed'}>{m[session.status]}</span>
  {:else}
    <h2 class="title" dir="auto">{titleOf(note)}</h2>
  {/if}
  <Menu label={m.actions(titleOf(note))} {actions} />
</header>

{#snippet banner(text: string, label: string, run: () => unknown)}
  <div class="cluster banner small">
    <p>{text}</p>
    <button class="button" onclick={() => attempt(run)}>{label}</button>
  </div>
{/snippet}

{#if note.binned}
  {@render banner(m.inBin, m.putBack, () => setBinned(note, false))}
{:else if guard}
  {@render banner(m.readOnlyBy(titleOf(guard)), m.allowChanges, () =>
    updateItem(guard.id, { readOnly: false }),
  )}
{:else if note.hasConflict}
  {@render banner(m.conflict, m.understood, () => updateItem(note.id, { hasConflict: false }))}
{/if}

{#if session}
  {#if session.status === 'failed'}{@render banner(m.failed, m.saveAsFile, () => session.download())}{/if}
  <NoteFields {note} {readOnly} />
  <Editor
    text={session.text}
    title={titleOf(note)}
    {note}
    {readOnly}
    extensions={session.extension}
    onready={start}
  />
{:else}
  <EmptyState icon={Lock} title={m.isLocked}><Unlock item={note} /></EmptyState>
{/if}

<style>
  header {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 8px 8px 0;
  }
  header :global(.title) {
    flex: 1;
    min-width: 0;
    min-height: var(--target);
    padding: 2px 10px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    font: 1.5rem var(--font-text);
    text-overflow: ellipsis;
  }
  .status {
    white-space: nowrap;
  }
  .banner {
    margin: 6px 12px;
    padding: 6px 12px;
    border-radius: var(--radius);
    background: var(--accent-wash);
  }
  .banner p {
    flex: 1 1 10rem;
  }
  @container notes (width >= 50rem) {
    .back {
      display: none;
    }
  }
  /* With the keyboard up on a phone held sideways, the text and its toolbar need all the room. */
  :global([data-keyboard='tight'] .note:has(.editor:focus-within) > :is(header, .fields)) {
    display: none;
  }
</style>
