<script lang="ts">
  import { untrack } from 'svelte';
  import { works, type WorkRow } from '#services/writing/kept.svelte.ts';
  import { keyForm, surnamesOf } from '#services/writing/works.ts';
  import TextField from '#ui/fields/TextField.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import { writingMessages } from '../messages.ts';
  import { workMessages as m } from './messages.ts';

  const { work, ondone }: { work: Partial<WorkRow>; ondone: () => void } = $props();
  const draft = $state({
    key: '',
    authors: '',
    title: '',
    shortTitle: '',
    container: '',
    details: '',
    year: '',
    ...untrack(() => work),
  });

  const usualKey = $derived(`${surnamesOf(draft).at(0) ?? draft.title.slice(0, 30)} ${draft.year}`.trim());
  const key = $derived(draft.key.trim() || usualKey);
  const error = $derived.by(() => {
    if (/[{}]/.test(key)) return m.badKey;
    return works.list.some((other) => other.id !== draft.id && keyForm(other.key) === keyForm(key))
      ? m.keyTaken
      : undefined;
  });

  async function save(event: Event): Promise<void> {
    event.preventDefault();
    if (error) return;
    await works.put([{ ...draft, key }]);
    ondone();
  }
</script>

<form
  class="stack card"
  onsubmit={(event) => attempt(() => save(event))}
  {@attach (form) => form.querySelector('input')?.focus()}
>
  <TextField label={m.authors} hint={m.authorsHint} dir="auto" bind:value={draft.authors} />
  <TextField label={m.workTitle} dir="auto" required bind:value={draft.title} />
  <div class="fields">
    <TextField label={m.year} bind:value={draft.year} />
    <TextField label={m.shortTitle} dir="auto" bind:value={draft.shortTitle} />
    <TextField label={m.container} dir="auto" bind:value={draft.container} />
    <TextField label={m.details} dir="auto" bind:value={draft.details} />
  </div>
  <TextField
    label={m.key}
    hint={m.keyHint}
    placeholder={usualKey}
    maxlength={80}
    dir="auto"
    {error}
    bind:value={draft.key}
  />
  <p class="cluster">
    <button class="button primary">{writingMessages.save}</button>
    <button type="button" class="button" onclick={ondone}>{writingMessages.cancel}</button>
  </p>
</form>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(16rem, 100%), 1fr));
    gap: 12px;
  }
</style>
