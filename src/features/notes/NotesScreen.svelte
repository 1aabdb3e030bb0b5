<script lang="ts">
  import { untrack } from 'svelte';
  import type { Route } from '#services/addresses.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { catalogue, createNote, loadNotes, noteAddress } from '#services/notes/notes.ts';
  import Editor from './editor/Editor.svelte';
  import { noteMessages as m } from './messages.ts';
  import { NoteSession } from './session.svelte.ts';

  const { route }: { route: Route } = $props();
  const navigator = useNavigator();
  const note = $derived(catalogue.get(route.path));
  const id = $derived(note?.id);
  const session = $derived(id ? untrack(() => note && new NoteSession(note)) : undefined);
  void loadNotes();
</script>

<div class="cluster">
  <button class="button" onclick={async () => navigator.go(noteAddress((await createNote()).id))}>
    {m.newNote}
  </button>
  {#each catalogue.ofKind('note') as one (one.id)}<a href={noteAddress(one.id)}>
      {one.title || m.untitled}
    </a>{/each}
</div>
{#key session}
  {#if session && note}<Editor
      text={session.text}
      title={note.title}
      {note}
      extensions={session.extension}
    />{/if}
{/key}
