<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { offerCommands } from '#services/commands.svelte.ts';
  import { usePane } from '#services/focus.svelte.ts';
  import type { Playback } from '#services/now-playing.svelte.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { playerMessages as m } from '../messages.ts';

  const { playback }: { playback: Pick<Playback, 'isPlaying' | 'play' | 'pause'> } = $props();
  const pane = usePane();
  const label = $derived(playback.isPlaying ? m.pause : m.play);
  const run = (): void => void attempt(() => (playback.isPlaying ? playback.pause() : playback.play()));

  offerCommands(() => (pane.isActive ? [{ id: 'play', label, key: 'k', run }] : []));
</script>

<button type="button" class="button primary" onclick={run}>
  {#if playback.isPlaying}<Pause size={18} />{:else}<Play size={18} />{/if}{label}
</button>
