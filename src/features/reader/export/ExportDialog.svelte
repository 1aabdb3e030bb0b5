<script lang="ts">
  import { untrack } from 'svelte';
  import type { JobControl } from '#core/job.ts';
  import type { Reference } from '#core/references/osis.ts';
  import type { TextInfo } from '#core/text/types.ts';
  import { currentDisplay } from '#services/display.ts';
  import { library } from '#services/library.svelte.ts';
  import {
    EXPORT_FORMATS,
    exportOptions,
    exportPassages,
    type ExportFormat,
    type Excerpt,
  } from '#services/passage-export.ts';
  import { followsBible, placeLabel, readRange, resolveReference } from '#services/references.ts';
  import { readRanges } from '#services/typed-references.ts';
  import Dialog from '#ui/Dialog.svelte';
  import Check from '#ui/fields/Check.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import TextSelect from '#ui/fields/TextSelect.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { download, printSheet } from '#ui/output.ts';
  import { preferredTexts } from '../place.ts';
  import { exportMessages as m } from './messages.ts';
  import { tray } from './tray.ts';
  import TrayList from './TrayList.svelte';

  const {
    text: given,
    references,
    fromTray = false,
    onclose,
  }: { text: TextInfo; references: Reference[]; fromTray?: boolean; onclose: () => void } = $props();
  const job = new Job<string | undefined>();
  let textId = $state(untrack(() => given.id));
  let typed = $state(untrack(() => references.map((reference) => placeLabel(given, reference)).join('; ')));
  let isWhole = $state(false);
  const text = $derived(library.text(textId));
  const switches = $derived([
    ...(['numbers', 'titles', 'separators', 'verseALine', 'footnotes', 'cited'] as const),
    ...(fromTray || text.kind === 'bible' ? (['crossReferences'] as const) : []),
  ]);
  const name = $derived(fromTray ? m.tray : isWhole ? text.title : typed);

  async function excerpts(): Promise<Excerpt[]> {
    if (fromTray)
      return tray.value.map(({ text: id, ref, words }) => ({
        text: library.text(id),
        range: readRange(library.text(id), ref),
        words,
      }));
    if (isWhole) return text.books.map(({ id }) => ({ text, range: readRange(text, id) }));
    const ranges = followsBible(text)
      ? await readRanges(text, typed)
      : references.map((reference) => resolveReference(text, reference));
    return ranges.map((range) => ({ text, range }));
  }

  const write = async (format: ExportFormat | 'fragment', control: JobControl): Promise<Blob> =>
    exportPassages(
      {
        title: name,
        excerpts: await excerpts(),
        format,
        options: { ...exportOptions.value },
        display: currentDisplay(),
        bibles: preferredTexts(),
      },
      control,
    );

  /** Safari allows a copy only if it starts with the tap, so the clipboard is handed promises. */
  const copy = (isRich: boolean): Promise<void> =>
    job.run(async (control) => {
      const parts = {
        'text/plain': write('txt', control),
        ...(isRich && { 'text/html': write('html', control) }),
      };
      const copying = (async () => navigator.clipboard.write([new ClipboardItem(parts)]))().then(
        () => uiMessages.copied,
        () => uiMessages.cannotCopy,
      );
      await Promise.all(Object.values(parts));
      return copying;
    });

  const save = (format: ExportFormat): Promise<void> =>
    job.run(async (control) => void download(await write(format, control), `${name.slice(0, 80)}.${format}`));

  const print = (): Promise<void> =>
    job.run(async (control) => {
      const html = await (await write('fragment', control)).text();
      onclose();
      await printSheet((sheet) => (sheet.innerHTML = html));
      return undefined;
    });
</script>

<Dialog title={fromTray ? m.tray : m.title} {onclose}>
  <div class="stack">
    {#if fromTray}<TrayList />
    {:else if followsBible(given)}
      <TextSelect texts={library.texts.filter(followsBible)} bind:value={textId} />
      <TextField label={m.passages} hint={m.passagesHint} disabled={isWhole} bind:value={typed} />
    {:else}<p><bdi>{name}</bdi></p>{/if}
    <div class="switches">
      {#if !fromTray}<Check label={m.wholeText} bind:checked={isWhole} />{/if}
      {#each switches as option (option)}
        <Check
          label={m[option]}
          bind:checked={
            () => exportOptions.value[option],
            (isOn) => (exportOptions.value = { ...exportOptions.value, [option]: isOn })
          }
        />
      {/each}
    </div>
    {#if !fromTray || tray.value.length}
      <div class="cluster">
        <button class="button primary" onclick={() => copy(true)}>{m.copyRich}</button>
        <button class="button" onclick={() => copy(false)}>{m.copyPlain}</button>
        <button class="button" onclick={print}>{m.print}</button>
      </div>
      <div class="cluster" role="group" aria-label={m.saveAs}>
        <span class="soft">{m.saveAs}</span>
        {#each EXPORT_FORMATS as format (format)}<button class="button" onclick={() => save(format)}>
            {m[format]}
          </button>{/each}
      </div>
    {/if}
    <JobStatus {job} />
    {#if job.value && !job.isRunning}<p role="status">{job.value}</p>{/if}
  </div>
</Dialog>

<style>
  .switches {
    display: grid;
    gap: 0 12px;
    grid-template-columns: repeat(auto-fit, minmax(11rem, 1fr));
  }
</style>
