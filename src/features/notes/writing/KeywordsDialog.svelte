<script lang="ts">
  import { keywordColours, type Draft, type KeywordColour } from '#services/writing/kept.svelte.ts';
  import Dialog from '#ui/Dialog.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import type { DialogProps } from '../editor/plugin.ts';
  import { COLOURS, inkOf } from './colours.ts';
  import KeptList from './KeptList.svelte';
  import { writingMessages as m } from './messages.ts';

  const { onclose }: DialogProps = $props();
  let draft = $state<Draft<KeywordColour>>({ words: '', colour: 'red' });

  async function save(event: Event): Promise<void> {
    event.preventDefault();
    await keywordColours.put([draft]);
    draft = { words: '', colour: draft.colour };
  }
</script>

<Dialog title={m.keywords} {onclose}>
  <form class="stack" onsubmit={(event) => attempt(() => save(event))}>
    <KeptList
      rows={keywordColours.list}
      kept={keywordColours}
      nameOf={({ words }) => words}
      onedit={(row) => (draft = { ...row })}
    >
      {#snippet children({ words, colour })}<strong dir="auto" style:color={inkOf(colour)}>
          {words}
        </strong>{/snippet}
    </KeptList>
    <TextField label={m.keywordWords} hint={m.keywordHint} bind:value={draft.words} required dir="auto" />
    <SelectField
      label={m.colour}
      options={COLOURS.map((value) => ({ value, label: m[value] }))}
      bind:value={draft.colour}
    />
    <p><button class="button primary">{draft.id ? m.save : m.add}</button></p>
  </form>
</Dialog>
