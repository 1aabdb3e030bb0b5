<script lang="ts">
  import { diffWordsWithSpace } from 'diff';
  import {
    flushEditors,
    readOnlyBy,
    updateBody,
    updateItem,
    versionsOf,
    type Version,
  } from '#services/notes/notes.ts';
  import Dialog from '#ui/Dialog.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import { noteMessages } from '../../messages.ts';
  import { editorMessages as m } from '../messages.ts';
  import type { DialogProps } from '../plugin.ts';

  const { editor, onclose }: DialogProps = $props();
  const LONGEST_COMPARISON_MS = 40;
  const id = $derived(editor.note?.id ?? '');
  let versions = $state.raw<Version[]>();
  let chosenId = $derived(versions?.at(0)?.id ?? '');
  const chosen = $derived(versions?.find((version) => version.id === chosenId));
  const parts = $derived(
    chosen &&
      diffWordsWithSpace(editor.view.state.doc.toString(), chosen.body, { timeout: LONGEST_COMPARISON_MS }),
  );

  void attempt(async () => {
    await flushEditors().catch(console.warn);
    versions = await versionsOf(id);
  });

  async function bringBack({ body, title, tags, tasks, value }: Version): Promise<void> {
    await updateBody(id, () => body);
    await updateItem(id, { title, tags, tasks, value });
    onclose();
  }
</script>

<Dialog title={m.versions} wide {onclose}>
  {#if versions && chosen}
    <div class="stack">
      <SelectField
        label={m.version}
        hint={m.bringBackHint}
        options={versions.map(({ id: value, at, title }) => ({
          value,
          label: `${noteMessages.moment(at)} · ${title}`,
        }))}
        bind:value={chosenId}
      />
      <div>
        <button
          class="button primary"
          disabled={readOnlyBy(editor.note) !== undefined}
          onclick={() => attempt(() => bringBack(chosen))}
        >
          {m.bringBack}
        </button>
      </div>
      <p class="card text">
        {#each parts ?? [{ value: chosen.body, added: false, removed: false }] as { value, added, removed }, index (index)}{#if added}<mark>
              {value}
            </mark>{:else if removed}<del class="soft">{value}</del>{:else}{value}{/if}{/each}
      </p>
    </div>
  {:else if versions}
    <p>{m.noVersions}</p>
  {/if}
</Dialog>

<style>
  .text {
    font: 1.05rem/1.5 var(--font-text);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    unicode-bidi: plaintext;
  }
</style>
