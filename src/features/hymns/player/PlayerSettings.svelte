<script lang="ts">
  import { inForce, keyName } from '#services/hymns/music.ts';
  import { instrument, type Player } from '#services/sound/player.svelte.ts';
  import Check from '#ui/fields/Check.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import { playerMessages as m } from '../messages.ts';
  import Slider from './Slider.svelte';

  const { player, isHymn }: { player: Player; isHymn: boolean } = $props();
  const { speed, semitones, rounds } = $derived(player.arrangement);
  const most = $derived(player.piece.passes.length);
  const key = $derived(keyName(inForce(player.score.keys, 0)?.fifths ?? 0));
  const voiceName = (index: number): string =>
    player.volumes.length === 4 ? [m.soprano, m.alto, m.tenor, m.bass][index] : m.voice(index + 1);

  function setVolume(voice: number, volume: number): void {
    player.volumes = player.volumes.with(voice, volume);
    player.remix();
  }
</script>

<div class="grid">
  <Slider
    label={m.tempo(Math.round(player.score.tempos[0].bpm))}
    value={speed}
    min={0.5}
    max={2}
    step={0.02}
    onchange={(speed) => player.arrange({ speed })}
  />
  <Slider
    label={m.transpose(`${semitones > 0 ? '+' : ''}${semitones}`, key)}
    value={semitones}
    min={-12}
    max={12}
    onchange={(semitones) => player.arrange({ semitones })}
  />
  {#if isHymn && most > 1}
    <Slider
      label={m.stanzas(Math.min(rounds, most))}
      value={Math.min(rounds, most)}
      min={1}
      max={most}
      onchange={(rounds) => player.arrange({ rounds })}
    />
  {/if}
  {#each player.volumes as volume, voice (voice)}
    <Slider
      label={voiceName(voice)}
      value={volume}
      max={1}
      step={0.05}
      onchange={(value) => setVolume(voice, value)}
    />
  {/each}
  <SelectField
    label={m.instrument}
    options={[
      { value: 'organ' as const, label: m.organ },
      { value: 'piano' as const, label: m.piano },
    ]}
    bind:value={() => instrument.value, (value) => ((instrument.value = value), player.remix())}
  />
  {#if isHymn}
    <Check
      label={m.introduction}
      bind:checked={
        () => player.arrangement.hasIntroduction, (hasIntroduction) => player.arrange({ hasIntroduction })
      }
    />
  {/if}
</div>
