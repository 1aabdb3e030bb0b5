<!-- @component Leads back to what is sounding, when that is not on this screen. -->
<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import { nowPlaying, type Playback } from '#services/now-playing.svelte.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { playerMessages as m } from '../messages.ts';

  const { own }: { own?: Playback } = $props();
  const { current } = $derived(nowPlaying);
</script>

{#if current?.isPlaying && current !== own}
  <p class="cluster">
    <span class="soft">{m.nowPlaying}</span>
    <a class="button quiet" href={current.address}><bdi>{current.title}</bdi></a>
    <IconButton icon={Square} label={m.stop} onclick={() => nowPlaying.release(current)} />
  </p>
{/if}
