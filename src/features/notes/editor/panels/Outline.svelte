<script lang="ts">
  import { EditorView } from '@codemirror/view';
  import { withoutMarkup } from '#services/notes/find.ts';
  import { editorMessages as m } from '../messages.ts';
  import type { EditorContext } from '../plugin.ts';
  import { settledText } from './settled-text.svelte.ts';

  const { editor }: { editor: EditorContext } = $props();
  const text = settledText(() => editor);
  // Fenced code is matched too, so that its comments are passed over.
  const headings = $derived(
    [...text.value.matchAll(/^(?:```|~~~)[^]*?^(?:```|~~~)|^(#{1,6}) +(\S.*)/gm)].filter((match) => match[1]),
  );

  function goTo(at: number): void {
    const anchor = Math.min(at, editor.view.state.doc.length);
    editor.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'start' }),
    });
    editor.view.focus();
  }
</script>

{#each headings as { 1: signs, 2: words, index }, at (at)}
  <button
    class="menu-item"
    dir="auto"
    style:padding-inline-start="{signs.length * 14 - 6}px"
    onclick={() => goTo(index)}
  >
    {withoutMarkup(words)}
  </button>
{:else}
  <p class="soft">{m.noHeadings}</p>
{/each}
