<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { TextInfo } from '#core/text/types.ts';
  import { drawingOf, midiFile, pitchName, type Drawing } from '#services/hymns/music.ts';
  import { formatPoint } from '#services/references.ts';
  import { countNotes, joinVerses, type Chant } from '#services/sound/chanting.ts';
  import type { Player } from '#services/sound/player.svelte.ts';
  import Chart from '#ui/Chart.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { download } from '#ui/output.ts';
  import { playerMessages } from '../messages.ts';
  import { printScore } from '../player/draw.ts';
  import PlayerBar from '../player/PlayerBar.svelte';
  import ScoreView from '../player/ScoreView.svelte';
  import { chantMessages as m } from './messages.ts';

  const { chant, player, text, credit }: { chant: Chant; player: Player; text: TextInfo; credit: string } =
    $props();
  const WORDS_A_LINE = 4;
  const { round, title } = $derived(player);
  const verse = $derived(chant.verses[round]);
  const beat = $derived(player.beat === undefined ? undefined : player.beat - chant.passes[round].from);
  const semitones = $derived(player.arrangement.semitones);
  const draw = (one: Chant['verses'][number]): Drawing => drawingOf(joinVerses([one]), WORDS_A_LINE);
  let showsCounts = $state(false);

  /** Each verse is headed by its reference, in place of the tempo. */
  const onPaper = (one: Chant['verses'][number]): string =>
    draw(one).abc.replace(/^Q:.*/m, `Q:"${formatPoint(one.address)}"`);
</script>

<PlayerBar {player} />
<div class="cluster">
  <h2 class="grow">{formatPoint(verse.address)}</h2>
  <IconButton icon={ChevronLeft} label={m.previous} disabled={!round} onclick={() => player.step(-1)} />
  <IconButton
    icon={ChevronRight}
    label={m.next}
    disabled={round === chant.verses.length - 1}
    onclick={() => player.step(1)}
  />
</div>
<p class="scripture" lang={text.language} dir="rtl">
  {#each verse.words as word, index (index)}<span
      class={[beat !== undefined && word.from <= beat && beat < word.to && 'sung']}
    >
      {word.text}
    </span>{word.text.endsWith('־') ? '' : ' '}{/each}
</p>
<ScoreView drawing={draw(verse)} {title} {beat} {semitones} />
<div class="cluster">
  <button
    type="button"
    class="button"
    onclick={() => printScore(title, credit, chant.verses.map(onPaper), semitones)}
  >
    {playerMessages.printScore}
  </button>
  <button
    type="button"
    class="button"
    onclick={() => download(midiFile(player.score, title), `${title}.mid`)}
  >
    {playerMessages.exportMidi}
  </button>
</div>
<details class="fold" bind:open={showsCounts}>
  <summary>{m.counts}</summary>
  {#if showsCounts}
    {@const { pitches, intervals } = countNotes(chant.verses)}
    <div class="stack">
      <Chart
        title={m.notes}
        axis={m.note}
        labels={pitches.map(([pitch]) => pitchName(pitch + semitones))}
        series={[{ label: m.times, values: pitches.map(([, count]) => count) }]}
      />
      <Chart
        title={m.intervals}
        axis={m.semitones}
        labels={intervals.map(([leap]) => (leap > 0 ? `+${leap}` : String(leap)))}
        series={[{ label: m.times, values: intervals.map(([, count]) => count) }]}
      />
    </div>
  {/if}
</details>
