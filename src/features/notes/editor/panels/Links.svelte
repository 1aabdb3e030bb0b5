<script lang="ts">
  import { backlinksOf, linksIn } from '#services/notes/find.ts';
  import { noteAddress, type Item } from '#services/notes/notes.ts';
  import { titleOf } from '../../messages.ts';
  import { editorMessages as m } from '../messages.ts';
  import type { EditorContext } from '../plugin.ts';

  const { editor }: { editor: EditorContext } = $props();
</script>

{#snippet list(heading: string, notes: Item[])}
  <p class="small soft">{heading}</p>
  {#each notes as note (note.id)}
    <a class="menu-item" href={noteAddress(note.id)}><bdi>{titleOf(note)}</bdi></a>
  {:else}
    <p>{m.none}</p>
  {/each}
{/snippet}

{#if editor.note}
  {@render list(m.linksHere, backlinksOf(editor.note))}
  <br />
  {@render list(m.linksOut, linksIn(editor.note.body))}
{/if}
