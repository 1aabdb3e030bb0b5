<script lang="ts">
  import type { Drawing } from '#services/hymns/music.ts';
  import { playerMessages as m } from '../messages.ts';
  import { glideTo } from '#ui/reveal.ts';
  import { drawScore } from './draw.ts';

  interface Props {
    drawing: Drawing;
    title: string;
    /** The notes that sound at this beat are lit. */
    beat?: number;
    semitones?: number;
  }

  const { drawing, title, beat, semitones = 0 }: Props = $props();
  const NEW_LINE_PIXELS = 90;
  let box = $state<HTMLElement>();
  let width = $state(0);
  let notes = $state.raw(new Map<number, Element[]>());
  const step = $derived(Math.floor(width / 40) * 40);
  const shift = $derived(semitones);
  const sounding = $derived(
    beat === undefined
      ? ''
      : drawing.marks
          .filter(({ from, to }) => from <= beat && beat < to)
          .map(({ at }) => at)
          .join(),
  );

  let followed: number | undefined;

  /** Only at a new line of the score, so that the page can be scrolled meanwhile. */
  function follow(note: Element): void {
    const line = note.getBoundingClientRect().top - (box?.getBoundingClientRect().top ?? 0);
    if (followed !== undefined && Math.abs(line - followed) < NEW_LINE_PIXELS) return;
    if (followed !== undefined) glideTo(note, 'center');
    followed = line;
  }

  $effect(() => {
    if (box && step) notes = drawScore(box, drawing.abc, step, shift);
  });

  $effect(() => {
    const lit = sounding ? sounding.split(',').flatMap((at) => notes.get(Number(at)) ?? []) : [];
    for (const element of lit) element.classList.add('lit');
    if (lit.length) follow(lit[0]);
    return () => lit.forEach((element) => element.classList.remove('lit'));
  });
</script>

<div class="score" role="img" aria-label={m.scoreOf(title)} dir="ltr" bind:clientWidth={width}>
  <div aria-hidden="true" bind:this={box}></div>
</div>

<style>
  .score :global(.lit) {
    color: var(--rubric);
    fill: var(--rubric);
  }
</style>
