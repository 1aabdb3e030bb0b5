<!-- @component One slide, filling its box. The same view serves the wall, the previews and paper. -->
<script lang="ts">
  import type { Look, Slide } from '#core/projector/slides.ts';
  import type { Position } from '#core/projector/state.ts';
  import { FONTS, THEMES, TYPE } from '#services/projector/look.svelte.ts';
  import { showing } from './attachments.ts';
  import SlideVideo from './SlideVideo.svelte';
  import SlideWords from './SlideWords.svelte';

  interface Props {
    slide?: Slide;
    look: Look;
    /** For the live slide: its cover, its marked verse and its video's time. */
    position?: Position;
    isHeard?: boolean;
    /** A picture that is redrawn as it moves must not fade each time. */
    isMoving?: boolean;
  }

  const { slide, look, position, isHeard = false, isMoving = false }: Props = $props();
  const { background, ink, accent } = $derived(THEMES[look.theme]);
  const picture = $derived(look.background);
  const sizes = Object.entries(TYPE)
    .map(([name, size]) => `--${name}:${size}`)
    .join(';');
</script>

<div
  class="slide"
  style={sizes}
  style:background
  style:color={ink}
  style:font-family={FONTS[look.font]}
  style:--slide-accent={accent}
>
  {#if picture}<img class="background" alt="" {@attach showing(picture)} />{/if}
  {#key isMoving || slide}
    <div
      class="content"
      class:fades={look.fades && position}
      class:hidden={position?.cover}
      style:padding={slide?.kind === 'text' ? `${look.margin}cqh` : 0}
    >
      {#if slide?.kind === 'text'}
        <SlideWords {slide} marked={position?.marked} />
      {:else if slide?.kind === 'image'}
        <img alt={slide.label} {@attach showing(slide.blob)} />
      {:else if slide}
        <SlideVideo blob={slide.blob} {position} {isHeard} />
      {/if}
    </div>
  {/key}
  {#if position?.cover === 'black'}<div class="black"></div>{/if}
</div>

<style>
  .slide {
    container-type: size;
    position: relative;
    width: 100%;
    height: 100%;
    overflow: hidden;
    print-color-adjust: exact;
  }
  .slide > * {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  /* Faint, so that the words keep their contrast on any picture. */
  .background {
    object-fit: cover;
    opacity: 0.35;
  }
  .content {
    display: flex;
    flex-direction: column;
  }
  .content :global(:is(img, video)) {
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
  .hidden {
    visibility: hidden;
  }
  .black {
    background: #000;
  }
  .fades {
    animation: fade 0.25s ease-out;
  }
  @keyframes fade {
    from {
      opacity: 0.2;
    }
  }
</style>
