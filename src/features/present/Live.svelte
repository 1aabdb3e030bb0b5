<!-- @component What the room sees, what comes next, and the controls for both. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Slide } from '#core/projector/slides.ts';
  import { look } from '#services/projector/look.svelte.ts';
  import { show } from '#services/projector/show.svelte.ts';
  import { presentMessages as m } from './messages.ts';
  import SlideList from './SlideList.svelte';
  import SlideView from './SlideView.svelte';
  import SoundButton from './SoundButton.svelte';

  /** `upcoming` is the first slide of the service's next item. */
  const { upcoming }: { upcoming?: Slide } = $props();
  const { showing, position, slide } = $derived(show);
  const shownLook = $derived(showing?.look ?? look.value);
  const verses = $derived(
    slide?.kind === 'text' ? slide.rows.filter(({ verse, number }) => verse && number) : [],
  );
</script>

<div class="screens">
  <figure class="live">
    <figcaption>
      {m.live}{#if showing?.title}<span class="soft"><bdi>{showing.title}</bdi></span>{/if}
    </figcaption>
    <div aria-hidden="true">
      <SlideView
        slide={position?.frozen ?? slide}
        look={shownLook}
        {position}
        isMoving={showing?.source?.kind === 'matrix'}
      />
    </div>
  </figure>
  <figure>
    <figcaption>{m.next}</figcaption>
    <div aria-hidden="true"><SlideView slide={show.nextSlide ?? upcoming} look={shownLook} /></div>
  </figure>
</div>
<div class="cluster">
  <button class="button" aria-label={m.previousSlide} onclick={() => show.step(-1)}>
    <ChevronLeft size={20} />
  </button>
  <button class="button primary" onclick={() => show.step(1)}>{m.nextSlide}<ChevronRight size={20} /></button>
  <div class="cluster covers">
    <button
      class="button"
      disabled={!slide}
      aria-pressed={position?.cover === 'black'}
      onclick={() => show.toggleCover('black')}
    >
      {m.black}
    </button>
    <button
      class="button"
      disabled={!slide}
      aria-pressed={position?.cover === 'clear'}
      onclick={() => show.toggleCover('clear')}
    >
      {m.clear}
    </button>
    <button
      class="button"
      disabled={!slide && !position?.frozen}
      aria-pressed={Boolean(position?.frozen)}
      onclick={() => show.toggleFreeze()}
    >
      {m.freeze}
    </button>
  </div>
</div>
{#if position?.frozen}<p class="error" role="status">{m.frozen}</p>{/if}
{#if slide?.kind === 'video'}
  <div class="cluster">
    <button class="button" onclick={() => show.playVideo(!position?.video?.isPlaying)}>
      {position?.video?.isPlaying ? m.pause : m.play}
    </button>
    <button class="button" onclick={() => show.playVideo(true, 0)}>{m.restart}</button>
  </div>
{:else if showing?.source?.kind === 'hymn'}
  <SoundButton hymn={showing.source.hymn} />
{:else if verses.length}
  <div class="cluster" role="group" aria-label={m.markVerse}>
    <span class="soft small">{m.markVerse}</span>
    {#each verses as { verse, number }, index (index)}
      <button
        class="button"
        aria-pressed={position?.marked === verse}
        onclick={() => show.markVerse(position?.marked === verse ? undefined : verse)}
      >
        {number}
      </button>
    {/each}
  </div>
{/if}
{#if showing?.slides.length}
  <SlideList
    label={m.liveSlides}
    slides={showing.slides}
    current={position?.index}
    onpick={(index) => show.goTo(index)}
  />
{:else}
  <p class="soft">{m.nothingLive}</p>
{/if}

<style>
  .screens {
    display: grid;
    grid-template-columns: 3fr 2fr;
    align-items: start;
    gap: 12px;
  }
  figure {
    min-width: 0;
    margin: 0;
  }
  figcaption {
    margin-bottom: 4px;
    overflow: hidden;
    font-size: 0.85rem;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  figcaption span {
    margin-inline-start: 8px;
    font-weight: 400;
  }
  figure div {
    aspect-ratio: 16 / 9;
    border-radius: var(--radius);
    overflow: hidden;
    outline: 1px solid var(--line-strong);
  }
  .live div {
    outline: 2px solid var(--rubric);
  }
  .covers {
    margin-inline-start: auto;
  }
</style>
