<script lang="ts">
  import { difference } from '#services/notes/notes.ts';
  import { works } from '#services/writing/kept.svelte.ts';
  import { compileCitations, describeWork } from '#services/writing/works.ts';
  import Dialog from '#ui/Dialog.svelte';
  import { languageTag } from '#ui/language.ts';
  import { copyText } from '#ui/output.ts';
  import type { DialogProps } from '../../editor/plugin.ts';
  import { runEdit } from '../run-edit.ts';
  import { workMessages as m } from './messages.ts';

  const { editor, onclose }: DialogProps = $props();
  const compile = (): ReturnType<typeof compileCitations> =>
    compileCitations(editor.view.state.doc.toString(), works.list, languageTag());
  const { cited, unknown, repeated } = $derived(compile());

  function compileHere(): void {
    runEdit(editor.view, ({ doc }) => ({ changes: difference(doc.toString(), compile().markdown) }));
    onclose();
  }
</script>

<Dialog title={m.citations} {onclose}>
  <div class="stack">
    <p>{m.cited(cited.length)}</p>
    {#if unknown.length}<p class="error">{m.unknown(unknown.join(', '))}</p>{/if}
    {#if repeated.length}<p class="error">{m.repeated(repeated.join(', '))}</p>{/if}
    {#each cited as work (work.key)}<p class="small" dir="auto">{describeWork(work)}</p>{/each}
    <p class="soft">{m.compileHint}</p>
    {#if cited.length}
      <p class="cluster">
        <button class="button" onclick={() => copyText(compile().markdown).then(onclose)}>
          {m.copyCompiled}
        </button>
        <button class="button" disabled={editor.view.state.readOnly} onclick={compileHere}>
          {m.compileHere}
        </button>
      </p>
    {/if}
  </div>
</Dialog>
