<script lang="ts">
  import type { Position } from '#core/projector/state.ts';
  import { secondsPlayed } from '#services/projector/show.svelte.ts';
  import { showing } from './attachments.ts';

  const { blob, position, isHeard }: { blob: Blob; position?: Position; isHeard: boolean } = $props();
  const DRIFT_SECONDS = 0.4;
  let video: HTMLVideoElement;
  let isLoaded = $state(false);

  $effect(() => {
    if (!isLoaded || !position?.video) return;
    const seconds = Math.min(secondsPlayed(position, Date.now()), video.duration);
    if (Math.abs(video.currentTime - seconds) > DRIFT_SECONDS) video.currentTime = seconds;
    if (!position.video.isPlaying || seconds >= video.duration) return video.pause();
    video.muted = !isHeard;
    // Until its window has been tapped, a browser plays only without sound.
    video
      .play()
      .catch(() => Object.assign(video, { muted: true }).play())
      .catch(console.warn);
  });
</script>

<svelte:window onclick={() => (video.muted = !isHeard)} />
<video bind:this={video} playsinline muted onloadedmetadata={() => (isLoaded = true)} {@attach showing(blob)}
></video>
