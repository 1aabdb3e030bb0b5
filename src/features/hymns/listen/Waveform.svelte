<!-- @component Some seconds of sound around a mark, which can be dragged. -->
<script lang="ts">
  import { PEAKS_A_SECOND } from '#services/sound/media.ts';
  import { listenMessages as m } from './messages.ts';

  interface Props {
    peaks: Float32Array;
    marks: [verse: number, seconds: number][];
    /** The mark that is being set, if it has a place yet. */
    mark?: number;
    time: number;
    onmove: (seconds: number) => void;
  }

  const { peaks, marks, mark, time, onmove }: Props = $props();
  const [SECONDS, NUDGE] = [10, 0.02];
  const WIDTH = SECONDS * PEAKS_A_SECOND;
  let dragged = $state<number>();
  const from = $derived(
    Math.max(0, mark === undefined ? Math.floor(time / 5) * 5 - 2 : Math.round(mark) - SECONDS / 2),
  );
  const loudest = $derived(peaks.reduce((most, peak) => Math.max(most, peak), 0.01));
  const outline = $derived(
    Array.from(peaks.subarray(from * PEAKS_A_SECOND, from * PEAKS_A_SECOND + WIDTH), (peak, x) => {
      const height = 0.5 + (peak / loudest) * 48;
      return `M${x} ${50 - height}v${2 * height}`;
    }).join(''),
  );
  const percent = (seconds: number): string => `${((seconds - from) / SECONDS) * 100}%`;

  function drag({ currentTarget, clientX, pointerId }: PointerEvent & { currentTarget: HTMLElement }): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    currentTarget.setPointerCapture(pointerId);
    dragged = from + Math.max(0, Math.min(1, (clientX - left) / width)) * SECONDS;
  }

  function drop(): void {
    if (dragged !== undefined) onmove(dragged);
    dragged = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.preventDefault();
    onmove((mark ?? time) + (event.key === 'ArrowLeft' ? -NUDGE : NUDGE));
  }
</script>

<div
  class="wave"
  role="slider"
  tabindex="0"
  dir="ltr"
  aria-label={m.waveform}
  aria-valuemin={0}
  aria-valuemax={peaks.length / PEAKS_A_SECOND}
  aria-valuenow={mark ?? 0}
  onpointerdown={drag}
  onpointermove={(event) => dragged !== undefined && drag(event)}
  onpointerup={drop}
  onpointercancel={() => (dragged = undefined)}
  {onkeydown}
>
  <svg viewBox="0 0 {WIDTH} 100" preserveAspectRatio="none" aria-hidden="true"><path d={outline} /></svg>
  {#each marks.filter(([, seconds]) => seconds >= from && seconds <= from + SECONDS) as [verse, seconds] (verse)}
    <span class={['line', seconds === mark && 'chosen']} style:left={percent(seconds)}>{verse}</span>
  {/each}
  <span class="line head" style:left={percent(dragged ?? time)}></span>
</div>

<style>
  .wave {
    position: relative;
    height: 130px;
    overflow: hidden;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    cursor: col-resize;
    touch-action: pan-y;
    user-select: none;
  }
  svg {
    width: 100%;
    height: 100%;
    stroke: var(--line-strong);
  }
  .line {
    position: absolute;
    inset-block: 0;
    padding-inline-start: 4px;
    border-inline-start: 1px solid var(--ink);
    font-size: 0.8rem;
  }
  .chosen {
    border-inline-start: 3px solid var(--rubric);
  }
  .head {
    border-inline-start: 2px solid var(--accent);
  }
</style>
