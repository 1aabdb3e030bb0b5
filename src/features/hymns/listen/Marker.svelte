<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { TextInfo } from '#core/text/types.ts';
  import { offerCommands } from '#services/commands.svelte.ts';
  import { mediaBlob } from '#services/hymns/hymns.ts';
  import type { PassageUnit } from '#services/passages.ts';
  import { formatPoint } from '#services/references.ts';
  import { slices } from '#services/slices.ts';
  import { waveformOf, whyUnplayable } from '#services/sound/media.ts';
  import {
    markedVerses,
    marksOfFile,
    saveMarks,
    writeMarks,
    type Recording,
    type VerseMarks,
  } from '#services/sound/recordings.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import { formatNumber } from '#ui/language.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { download } from '#ui/output.ts';
  import FileButton from '#ui/FileButton.svelte';
  import { listenMessages as m } from './messages.ts';
  import Waveform from './Waveform.svelte';

  interface Props {
    recording: Recording;
    text: TextInfo;
    units: PassageUnit[];
    ondone: () => void;
  }

  const { recording, text, units, ondone }: Props = $props();
  const NUDGE = 0.1;
  const waveform = new Job<Float32Array>();
  const end = $derived(units[units.length - 1].address.verse + 1);
  const numbers = $derived([...new Set(units.map(({ address }) => address.verse)), end]);
  const name = $derived(formatPoint({ book: recording.book, chapter: recording.chapter }));
  let marks = $state.raw(untrack(() => recording.marks));
  let verse = $state(untrack(() => numbers.find((number) => marks[number] === undefined) ?? numbers[0]));
  let history = $state.raw<{ marks: VerseMarks; verse: number }[]>([]);
  let audio = $state<HTMLAudioElement>();
  let src = $state<string>();
  let time = $state(0);
  let error = $state('');
  const mark = $derived(marks[verse]);

  function change(next: VerseMarks, past = [...history, { marks, verse }]): void {
    [history, marks] = [past, next];
    void attempt(() => saveMarks(recording, next));
  }

  /** Marks that this one puts out of order are dropped; Undo brings them back. */
  function place(seconds: number): void {
    const at = Math.max(0, seconds);
    const kept = markedVerses(marks).filter(([other, when]) => (other < verse ? when <= at : when >= at));
    change({ ...Object.fromEntries(kept), [verse]: at });
  }

  function tap(): void {
    place(audio?.currentTime ?? 0);
    verse = numbers.find((number) => number > verse) ?? end;
  }

  function undo(): void {
    const last = history[history.length - 1];
    verse = last.verse;
    change(last.marks, history.slice(0, -1));
  }

  function hear(): void {
    time = mark ?? 0;
    void attempt(() => audio?.play());
  }

  const optionOf = (value: number): { value: string; label: string } => ({
    value: String(value),
    label: `${value === end ? m.end : value}${marks[value] === undefined ? '' : ` · ${m.seconds(formatNumber(marks[value], 2))}`}`,
  });

  offerCommands(() => [{ id: 'mark', label: m.tap(verse), key: 'm', run: tap }]);

  onMount(() => {
    void waveform.run(async (control) => {
      const blob = await mediaBlob({ id: recording.file, name: recording.name });
      src = URL.createObjectURL(blob);
      return waveformOf(blob, slices(control));
    });
    return () => src && URL.revokeObjectURL(src);
  });
</script>

<div class="cluster">
  <h2 class="grow">{name}</h2>
  <button type="button" class="button" onclick={ondone}>{m.done}</button>
</div>
<p class="soft">{m.markHelp}</p>
<audio
  bind:this={audio}
  bind:currentTime={time}
  {src}
  controls
  style:width="100%"
  onerror={() => audio && (error = whyUnplayable(audio, recording.name).message)}
></audio>
{#if error || waveform.error}<p class="error" role="alert">{error || m.noWaveform}</p>{/if}
<button type="button" class="button primary tap" onclick={tap}>
  {verse === end ? m.tapEnd : m.tap(verse)}
</button>
<p class="scripture words" lang={text.language} dir={text.direction}>
  {units.find(({ address }) => address.verse === verse)?.text}
</p>
{#if waveform.value}<Waveform
    peaks={waveform.value}
    marks={markedVerses(marks)}
    {mark}
    {time}
    onmove={place}
  />{/if}
<SelectField
  label={m.verse}
  options={numbers.map(optionOf)}
  bind:value={() => String(verse), (value) => (verse = Number(value))}
/>
<div class="cluster">
  <button
    type="button"
    class="button"
    disabled={mark === undefined}
    onclick={() => place((mark ?? 0) - NUDGE)}
  >
    {m.earlier}
  </button>
  <button
    type="button"
    class="button"
    disabled={mark === undefined}
    onclick={() => place((mark ?? 0) + NUDGE)}
  >
    {m.later}
  </button>
  <button type="button" class="button" disabled={mark === undefined} onclick={hear}>{m.hear}</button>
  <button type="button" class="button" disabled={!history.length} onclick={undo}>{m.undo}</button>
</div>
<div class="cluster">
  <button
    type="button"
    class="button"
    onclick={() =>
      download(new Blob([writeMarks(recording, marks)], { type: 'text/plain' }), `${name}.marks.txt`)}
  >
    {m.saveMarks}
  </button>
  <FileButton
    label={m.restoreMarks}
    onfiles={([file]) => attempt(async () => change(await marksOfFile(file, recording, end - 1)))}
  />
  <button type="button" class="button quiet" onclick={() => (change({}), (verse = numbers[0]))}>
    {m.clear}
  </button>
</div>

<style>
  .tap {
    min-height: 72px;
    font-size: 1.2rem;
  }
  .words {
    min-height: 4.5em;
  }
</style>
