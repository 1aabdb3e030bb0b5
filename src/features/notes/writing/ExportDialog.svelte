<script lang="ts">
  import { preference } from '#services/preferences.svelte.ts';
  import { exportSetup, MANUSCRIPT_FORMATS, type ManuscriptFormat } from '#services/writing/page-setup.ts';
  import Dialog from '#ui/Dialog.svelte';
  import Check from '#ui/fields/Check.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { download } from '#ui/output.ts';
  import type { DialogProps } from '../editor/plugin.ts';
  import { makeDocument } from './documents.ts';
  import { writingMessages as m } from './messages.ts';

  const { editor, onclose }: DialogProps = $props();
  const FONTS = ['Times New Roman', 'Georgia', 'Garamond', 'Gentium Plus', 'Cardo', 'Arial', 'Courier New'];
  const SIZES = ['9', '10', '11', '12', '13', '14', '16', '18', '22'];
  const id = $props.id();
  const format = preference<ManuscriptFormat>('writing.format', 'docx');
  const setup = $state({ ...exportSetup.value });
  const job = new Job<undefined>();

  function make(kind: ManuscriptFormat | 'print'): void {
    exportSetup.value = { ...setup };
    void job.run(async ({ signal }) => {
      const file = await makeDocument(
        [{ title: editor.title, body: editor.view.state.doc.toString() }],
        editor.title,
        kind,
      );
      signal?.throwIfAborted();
      if (file) download(file, file.name);
      onclose();
      return undefined;
    });
  }
</script>

<Dialog title={m.exportTitle} {onclose}>
  <div class="stack">
    <SelectField
      label={m.format}
      options={MANUSCRIPT_FORMATS.map((value) => ({ value, label: m[value] }))}
      bind:value={format.value}
    />
    <Check label={m.quotesPassages} bind:checked={setup.quotesPassages} />
    <details class="fold">
      <summary>{m.page}</summary>
      <div class="stack">
        <TextField label={m.font} list={id} bind:value={setup.font} />
        <datalist {id}>
          {#each FONTS as font (font)}<option value={font}></option>{/each}
        </datalist>
        <SelectField
          label={m.size}
          options={SIZES.map((value) => ({ value, label: value }))}
          bind:value={() => String(setup.size), (value: string) => (setup.size = Number(value))}
        />
        <SelectField
          label={m.paper}
          options={[
            { value: 'A4', label: m.a4 },
            { value: 'letter', label: m.letter },
          ]}
          bind:value={setup.paper}
        />
        <TextField label={m.header} hint={m.headerHint} dir="auto" bind:value={setup.header} />
        <Check label={m.pageNumbers} bind:checked={setup.pageNumbers} />
      </div>
    </details>
    {#if editor.note?.lock}<p class="soft">{m.notEncrypted}</p>{/if}
    <JobStatus {job} />
    <p class="cluster">
      <button class="button primary" onclick={() => make(format.value)}>{m.download}</button>
      <button class="button" onclick={() => make('print')}>{m.print}</button>
    </p>
  </div>
</Dialog>
