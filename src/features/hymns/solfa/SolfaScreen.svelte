<script lang="ts">
  import { tick, untrack } from 'svelte';
  import type { Hymn } from '#core/hymns/hymn.ts';
  import type { Span } from '#core/text/types.ts';
  import { makeAddress, type Route } from '#services/addresses.ts';
  import { getHymn, hymnAddress, makeHymn, saveHymn, isBuiltIn } from '#services/hymns/hymns.ts';
  import { formOf, hymnOfForm } from '#services/hymns/editing.ts';
  import {
    drawingOf,
    midiFile,
    musicOf,
    readSolfa,
    stanzasOf,
    syllableOf,
    writeSolfa,
  } from '#services/hymns/music.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { preference } from '#services/preferences.svelte.ts';
  import { Player } from '#services/sound/player.svelte.ts';
  import Field from '#ui/fields/Field.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import { download } from '#ui/output.ts';
  import { playerMessages } from '../messages.ts';
  import { printScore } from '../player/draw.ts';
  import Keyboard from '../player/Keyboard.svelte';
  import NowPlaying from '../player/NowPlaying.svelte';
  import PlayerBar from '../player/PlayerBar.svelte';
  import ScoreView from '../player/ScoreView.svelte';
  import { append, printTitled } from '../print.ts';
  import { worshipLabels } from '../screen.ts';
  import '../worship.css';
  import { EXAMPLE, solfaMessages as m } from './messages.ts';
  import Signs from './Signs.svelte';

  const { route }: { route: Route } = $props();
  const [PAUSE_MS, FAULTS_SHOWN] = [300, 6];
  const navigator = useNavigator();
  const draft = preference('solfa.draft', EXAMPLE);
  const hymnId = $derived(route.params.get('hymn'));
  let hymn = $state.raw<Hymn>();
  let text = $state(untrack(() => route.params.get('music')) ?? draft.value);
  /** The text when typing last paused. */
  let settled = $state(untrack(() => text));
  let name = $state('');
  let field = $state<HTMLTextAreaElement>();
  const title = $derived(hymn?.title ?? (name.trim() || m.untitled));
  const { score, faults } = $derived(readSolfa(settled));
  const drawing = $derived(score.voices.some(({ length }) => length) ? drawingOf(score) : undefined);
  const player = $derived(
    new Player({
      key: settled,
      title: worshipLabels.solfa,
      address: '#/solfa',
      score,
      passes: [{ from: 0, to: score.length }],
    }),
  );

  function point({ from, to }: Span): void {
    field?.focus();
    field?.setSelectionRange(from, to);
  }

  async function insert(written: string): Promise<void> {
    const { selectionStart: from = text.length, selectionEnd: to = text.length } = field ?? {};
    text = text.slice(0, from) + written + text.slice(to);
    await tick();
    field?.setSelectionRange(from + written.length, from + written.length);
  }

  /** After another note it opens a new beat, or a new bar if this one is full. */
  function enter(pitch: number): void {
    const before = text.slice(0, field?.selectionStart);
    const line = before.slice(before.lastIndexOf('\n') + 1);
    const { keys, time } = readSolfa(before).score;
    const barLength = /^\s*time/im.test(before) ? (time?.[0] ?? Infinity) : 4;
    const beats = line.slice(line.lastIndexOf('|')).split(/[:!/]/).length;
    const sign = !/[a-z'₁₂-],?\s*$/.test(line) ? '' : line.includes('|') && beats >= barLength ? ' |' : ' :';
    void insert(sign + syllableOf(pitch, keys[keys.length - 1].fifths, line.trim()));
  }

  async function save(): Promise<void> {
    const base = hymn ?? makeHymn({ title, stanzas: stanzasOf(readSolfa(text).score) });
    const saved = await hymnOfForm({ ...formOf(base), solfa: text }, base, base.attachments);
    await saveHymn(saved);
    navigator.go(hymnAddress(saved.id));
  }

  $effect(() => {
    const id = hymnId;
    hymn = undefined;
    if (!id) return;
    void attempt(async () => {
      const opened = await getHymn(id);
      const music = await musicOf(opened);
      hymn = opened;
      settled = text =
        route.params.get('music') ?? (opened.solfa || (music ? writeSolfa(music.written) : EXAMPLE));
    });
  });

  $effect(() => {
    const typed = text;
    if (typed === untrack(() => settled)) return;
    if (!hymnId) untrack(() => (draft.value = typed));
    const timer = setTimeout(() => {
      settled = typed;
      navigator.replace(makeAddress('solfa', { hymn: hymnId ?? undefined, music: typed }));
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    const linked = route.params.get('music');
    if (linked !== null && linked !== untrack(() => settled)) settled = text = linked;
  });

  $effect(() => {
    const own = player;
    return () => own.stop();
  });
</script>

<div class="page worship">
  <div class="stack">
    <h1>{hymn?.title ?? worshipLabels.solfa}</h1>
    <p class="soft">{m.intro}</p>
    <NowPlaying own={player} />
    <Field label={m.field} hint={m.hint}>
      {#snippet children(control)}
        <textarea
          {...control}
          class="input"
          rows="10"
          dir="ltr"
          spellcheck="false"
          autocapitalize="off"
          bind:this={field}
          bind:value={text}></textarea>
      {/snippet}
    </Field>
    <div role="status">
      {#each faults.slice(0, FAULTS_SHOWN) as fault, index (index)}
        <button type="button" class="menu-item fault" onclick={() => point(fault)}>
          <span class="error">{fault.problem.message}</span>
          <code>{settled.slice(fault.from, fault.to).slice(0, 40)}</code>
        </button>
      {:else}<p class="soft small">{m.addsUp}</p>{/each}
      {#if faults.length > FAULTS_SHOWN}<p class="soft small">
          {m.moreFaults(faults.length - FAULTS_SHOWN)}
        </p>{/if}
    </div>
    <details class="fold"><summary>{m.signs}</summary><Signs oninsert={insert} /></details>
    <details class="fold">
      <summary>{playerMessages.keyboard}</summary>
      <div class="stack">
        <p class="soft small">{m.entering}</p>
        <Keyboard onnote={enter} />
      </div>
    </details>
    {#if drawing}
      <PlayerBar {player} />
      <ScoreView {drawing} {title} beat={player.beat} semitones={player.arrangement.semitones} />
      {#if !hymn}<TextField label={m.title} dir="auto" bind:value={name} />{/if}
      <div class="cluster">
        <button type="button" class="button" onclick={() => attempt(save)}>
          {hymn && !isBuiltIn(hymn) ? m.saveTo(title) : m.save}
        </button>
        <button
          type="button"
          class="button"
          onclick={() => download(midiFile(player.score, title), `${title}.mid`)}
        >
          {playerMessages.exportMidi}
        </button>
        <button
          type="button"
          class="button"
          onclick={() => printScore(title, '', [drawing.abc], player.arrangement.semitones)}
        >
          {playerMessages.printScore}
        </button>
        <button
          type="button"
          class="button"
          onclick={() => printTitled(title, '', (body) => append(body, 'pre', text, 'white-space: pre-wrap'))}
        >
          {playerMessages.printSolfa}
        </button>
      </div>
    {/if}
  </div>
</div>

<style>
  textarea.input {
    overflow-x: auto;
    font:
      0.95rem/1.5 ui-monospace,
      monospace;
    white-space: pre;
  }
  .fault {
    flex-wrap: wrap;
    white-space: normal;
  }
</style>
