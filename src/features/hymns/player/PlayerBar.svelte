<script lang="ts">
  import Repeat from '@lucide/svelte/icons/repeat';
  import Square from '@lucide/svelte/icons/square';
  import VolumeOff from '@lucide/svelte/icons/volume-off';
  import type { Snippet } from 'svelte';
  import { clock } from '#services/sound/media.ts';
  import type { Player } from '#services/sound/player.svelte.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { playerMessages as m } from '../messages.ts';
  import PlayButton from './PlayButton.svelte';
  import PlayerSettings from './PlayerSettings.svelte';

  const {
    player,
    isHymn = false,
    children,
  }: { player: Player; isHymn?: boolean; children?: Snippet } = $props();
  const { duration } = $derived(player.performance);
  const time = $derived(Math.min(duration, Math.floor(player.time)));
</script>

<div class="cluster bar sticks">
  <PlayButton playback={player} />
  <IconButton icon={Square} label={m.stop} onclick={() => player.stop()} />
  <IconButton
    icon={Repeat}
    label={m.repeat}
    aria-pressed={player.repeats}
    onclick={() => (player.repeats = !player.repeats)}
  />
  <IconButton
    icon={VolumeOff}
    label={m.mute}
    aria-pressed={player.isMuted}
    onclick={() => ((player.isMuted = !player.isMuted), player.remix())}
  />
  <div class="cluster position" dir="ltr">
    <input
      class="grow"
      type="range"
      aria-label={m.position}
      aria-valuetext={clock(time)}
      max={Math.floor(duration)}
      value={time}
      oninput={({ currentTarget }) => player.seek(currentTarget.valueAsNumber)}
    />
    <span class="soft small" role="timer">{clock(time)} / {clock(duration)}</span>
  </div>
</div>
<details class="fold">
  <summary>{m.settings}</summary>
  <div class="stack"><PlayerSettings {player} {isHymn} />{@render children?.()}</div>
</details>

<style>
  .bar {
    top: calc(-1 * var(--page-top));
    z-index: 1;
    gap: 0 4px;
    padding-block: 6px;
    border-bottom: 1px solid var(--line);
    background: var(--paper);
  }
  .position {
    flex: 1 1 12rem;
    flex-wrap: nowrap;
    font-variant-numeric: tabular-nums;
  }
</style>
