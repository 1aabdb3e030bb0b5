<!-- @component Chooses the note that something goes into. One touch on a note does it. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { findNotes } from '#services/notes/find.ts';
  import { catalogue, readOnlyBy, type Item } from '#services/notes/notes.ts';
  import { sorted } from '#services/notes/organise.ts';
  import Dialog from '#ui/Dialog.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import { noteMessages as m, titleOf } from '../messages.ts';

  const { title, run, onclose }: { title: string; run: (note?: Item) => unknown; onclose: () => void } =
    $props();
  const LISTED = 8;
  let words = $state('');
  const notes = $derived.by(() => {
    const open = catalogue.ofKind('note').filter((note) => !note.isLocked && !readOnlyBy(note));
    return sorted(words ? findNotes(open, `title:"${words.replace(/["“”]/g, '')}"`).notes : open, 'date');
  });

  function choose(note?: Item): void {
    void attempt(() => run(note));
    onclose();
  }
</script>

<Dialog {title} {onclose}>
  {#if notes.length > LISTED || words}<TextField
      label={m.title}
      type="search"
      dir="auto"
      bind:value={words}
    />{/if}
  <button class="menu-item" data-autofocus onclick={() => choose()}><Plus size={17} />{m.newNote}</button>
  {#each notes.slice(0, LISTED) as note (note.id)}
    <button class="menu-item" onclick={() => choose(note)}><bdi>{titleOf(note)}</bdi></button>
  {/each}
</Dialog>
