<!-- @component The room's screen, or with `stage`, the speaker's. It shows what it is sent, and nothing else. -->
<script lang="ts">
  import type { Route } from '#services/addresses.ts';
  import { USUAL_LOOK } from '#services/projector/look.svelte.ts';
  import { show } from '#services/projector/show.svelte.ts';
  import { beProjector } from '#services/projector/windows.svelte.ts';
  import { runShowKey } from './keys.ts';
  import SlideView from './SlideView.svelte';
  import Stage from './Stage.svelte';

  const { route }: { route: Route } = $props();
  const { showing, position } = $derived(show);
  let failedAt = $state<number>();
  const failures = $derived(failedAt && position?.stamp);
  beProjector();

  function fillScreen(): void {
    if (document.fullscreenEnabled && !document.fullscreenElement)
      document.documentElement.requestFullscreen().catch(console.warn);
  }
</script>

<svelte:window onkeydowncapture={runShowKey} onclick={fillScreen} />

<!-- A slide that cannot be drawn leaves the wall black, and the next one is tried. -->
<main>
  {#if route.params.has('stage')}
    <Stage />
  {:else}
    {#key failures}
      <svelte:boundary onerror={() => (failedAt = position?.stamp)}>
        <SlideView
          slide={position?.frozen ?? show.slide}
          look={showing?.look ?? USUAL_LOOK}
          {position}
          isMoving={showing?.source?.kind === 'matrix'}
          isHeard
        />
      </svelte:boundary>
    {/key}
  {/if}
</main>

<style>
  main {
    position: fixed;
    inset: 0;
    background: #000;
    cursor: none;
    user-select: none;
  }
</style>
