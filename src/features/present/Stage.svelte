<script lang="ts">
  import { USUAL_LOOK } from '#services/projector/look.svelte.ts';
  import { show } from '#services/projector/show.svelte.ts';
  import { languageTag } from '#ui/language.ts';
  import { presentMessages as m } from './messages.ts';
  import SlideView from './SlideView.svelte';

  const look = $derived({
    ...(show.showing?.look ?? USUAL_LOOK),
    theme: 'night' as const,
    background: undefined,
  });
  let now = $state(new Date());

  $effect(() => {
    const timer = setInterval(() => (now = new Date()), 1000);
    return () => clearInterval(timer);
  });
</script>

<div class="stage">
  <!-- The stage keeps its words while the room is black. -->
  <section class="now" aria-label={m.now}>
    <SlideView slide={show.slide} {look} position={show.position && { ...show.position, cover: undefined }} />
  </section>
  <section aria-label={m.next}><SlideView slide={show.nextSlide} {look} /></section>
  <time>{now.toLocaleTimeString(languageTag(), { timeStyle: 'short' })}</time>
</div>

<style>
  .stage {
    display: grid;
    grid-template: minmax(0, 2fr) minmax(0, 1fr) / 1fr 1fr;
    height: 100%;
    color: #fff;
  }
  .now {
    grid-column: 1 / -1;
    border-bottom: 2px solid #444;
  }
  section + section {
    opacity: 0.75;
  }
  time {
    place-self: center;
    font-size: min(16vh, 9vw);
    font-variant-numeric: tabular-nums;
  }
</style>
