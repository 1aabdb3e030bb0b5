<!-- @component The slides of a deck as buttons, each with its label and its opening words. -->
<script lang="ts">
  import type { Slide } from '#core/projector/slides.ts';
  import { showing } from './attachments.ts';

  interface Props {
    label: string;
    slides: readonly Slide[];
    current?: number;
    onpick: (index: number) => void;
  }

  const { label, slides, current, onpick }: Props = $props();
  const AFTER_OPENING = /(?<=^.{110}\S*)\s.*/s;

  /** Only the list moves: the page must keep the live slide in view. */
  function keepInView(button: HTMLElement): void {
    button.parentElement?.scrollTo({ top: button.offsetTop - button.offsetHeight });
  }
</script>

<div class="slides" role="group" aria-label={label}>
  {#each slides as slide, index (slide)}
    <button
      class="button"
      aria-current={index === current}
      onclick={() => onpick(index)}
      {@attach index === current && keepInView}
    >
      <strong dir="auto">{slide.label}</strong>
      {#if slide.kind === 'text'}
        <span dir="auto">
          {slide.rows
            .filter(({ style }) => style !== 'dim')
            .map(({ cells }) => cells[0])
            .join(' ')
            .replace(AFTER_OPENING, '…')}
        </span>
      {:else if slide.kind === 'image'}
        <img alt="" loading="lazy" {@attach showing(slide.blob)} />
      {/if}
    </button>
  {/each}
</div>

<style>
  .slides {
    position: relative;
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 13rem), 1fr));
    gap: 6px;
    max-height: 16rem;
    padding: 3px;
    overflow-y: auto;
  }
  button {
    align-items: start;
    justify-content: start;
    height: 4.4rem;
    padding: 6px 10px;
    overflow: hidden;
    font-weight: 400;
    text-align: start;
    white-space: normal;
  }
  strong {
    flex: none;
    max-width: 40%;
    color: var(--accent);
  }
  span {
    flex: 1;
    max-height: 4.2em;
    overflow: hidden;
    font-size: 0.85rem;
    line-height: 1.4;
  }
  img {
    height: 100%;
  }
</style>
