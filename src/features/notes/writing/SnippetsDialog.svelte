<script lang="ts">
  import { SNIPPET_VARIABLES } from '#services/writing/edits.ts';
  import { snippets, type Draft, type Snippet } from '#services/writing/kept.svelte.ts';
  import Dialog from '#ui/Dialog.svelte';
  import TextArea from '#ui/fields/TextArea.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import type { DialogProps } from '../editor/plugin.ts';
  import KeptList from './KeptList.svelte';
  import { writingMessages as m } from './messages.ts';

  const { onclose }: DialogProps = $props();
  const VARIABLES = SNIPPET_VARIABLES.map((name) => `$${name}`).join(', ');
  let draft = $state<Draft<Snippet>>({ name: '', template: '' });

  async function save(event: Event): Promise<void> {
    event.preventDefault();
    await snippets.put([{ ...draft, name: draft.name.trim() }]);
    draft = { name: '', template: '' };
  }
</script>

<Dialog title={m.snippets} {onclose}>
  <form class="stack" onsubmit={(event) => attempt(() => save(event))}>
    <KeptList
      rows={snippets.list}
      kept={snippets}
      nameOf={({ name }) => name}
      onedit={(row) => (draft = { ...row })}
    >
      {#snippet children({ name, template })}
        <strong dir="auto">{name}</strong>
        <p class="soft small" dir="auto">{template.slice(0, 90)}</p>
      {/snippet}
    </KeptList>
    <TextField label={m.name} hint={m.snippetNameHint} bind:value={draft.name} required dir="auto" />
    <TextArea label={m.template} hint={m.templateHint(VARIABLES)} bind:value={draft.template} />
    <p><button class="button primary">{draft.id ? m.save : m.add}</button></p>
  </form>
</Dialog>
