<!-- @component Plays the tune of the hymn that is on the screen, if it has one. -->
<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import type { Player } from '#services/sound/player.svelte.ts';
  import { Job } from '#ui/job.svelte.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { presentMessages as m } from './messages.ts';

  const { hymn }: { hymn: string } = $props();
  const id = $derived(hymn);
  const loading = new Job<Player | undefined>();
  const player = $derived(loading.value);

  $effect(() => {
    const wanted = id;
    void loading.run(async () => {
      const [{ getHymn }, { tuneOf }] = await Promise.all([
        import('#services/hymns/hymns.ts'),
        import('#services/hymns/tune.ts'),
      ]);
      return (await tuneOf(await getHymn(wanted)))?.player;
    });
  });
</script>

{#if player}
  <div class="cluster">
    <button class="button" onclick={() => attempt(() => (player.isPlaying ? player.pause() : player.play()))}>
      {#if player.isPlaying}<Pause size={18} />{m.pause}{:else}<Play size={18} />{m.playTune}{/if}
    </button>
    {#if player.time}<button class="button quiet" onclick={() => player.seek(0)}>{m.restart}</button>{/if}
  </div>
{/if}
