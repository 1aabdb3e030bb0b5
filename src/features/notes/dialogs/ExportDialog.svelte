<script lang="ts">
  import { handOver } from '#services/backup/backup.ts';
  import { catalogue, loadNotes, type Item } from '#services/notes/notes.ts';
  import { notesIn } from '#services/notes/organise.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { notices } from '#ui/notices.svelte.ts';
  import { download } from '#ui/output.ts';
  import { EXPORT_FORMATS } from '../editor/registry.ts';
  import { noteMessages as m, titleOf } from '../messages.ts';
  import FormDialog from './FormDialog.svelte';

  const { item, onclose }: { item: Item; onclose: () => void } = $props();
  const options = [
    ...EXPORT_FORMATS.map(({ id, label }) => ({ value: id, label: label() })),
    { value: 'lectern', label: m.handOver },
  ];
  let formatId = $state(options[0].value);
  let password = $state('');
  const format = $derived(EXPORT_FORMATS.find(({ id }) => id === formatId));

  async function make(): Promise<File | undefined> {
    await loadNotes();
    const fresh = catalogue.get(item.id) ?? item;
    if (!format) {
      const blob = await handOver(fresh, password);
      return new File([blob], `${titleOf(fresh)}.lectern.zip${password && '.age'}`, { type: blob.type });
    }
    const notes = notesIn(fresh);
    if (!notes.length) throw new Error(m.nothingToExport);
    if (notes.some(({ isLocked }) => isLocked)) throw new Error(m.unlockFirst);
    return format.make(notes, titleOf(fresh));
  }

  async function run(button: string): Promise<void> {
    const file = await make();
    if (!file) return;
    if (button === 'share') {
      // Chromium shares few kinds of file, and Markdown is not one of them.
      const data = file.name.endsWith('.md') ? { text: await file.text() } : { files: [file] };
      try {
        return await navigator.share({ title: titleOf(item), ...data });
      } catch (error) {
        if ((error as Error).name === 'AbortError') return;
        notices.show({ text: m.cannotShare });
      }
    }
    download(file, file.name);
  }
</script>

<FormDialog title={m.export} action={m.exportNow} {run} {onclose}>
  <SelectField
    label={m.format}
    {options}
    hint={format ? item.lock && m.exportIsPlain : m.handOverHint}
    bind:value={formatId}
  />
  {#if !format}<TextField
      label={m.optionalPassword}
      type="password"
      autocomplete="new-password"
      bind:value={password}
    />{/if}
  {#snippet buttons()}
    {#if 'share' in navigator && formatId !== 'print'}<button class="button" value="share">
        {m.share}
      </button>{/if}
  {/snippet}
</FormDialog>
