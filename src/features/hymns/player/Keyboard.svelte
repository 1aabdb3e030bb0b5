<!-- @component An octave of keys, which a real MIDI keyboard plays too. -->
<script lang="ts">
  import { pitchName } from '#services/hymns/music.ts';
  import { listenToKeyboards, pressKey } from '#services/sound/keyboard.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { playerMessages as m } from '../messages.ts';

  const { onnote }: { onnote?: (pitch: number) => void } = $props();
  /** The middle of each key, in widths of half a white key. */
  const CENTRES = [1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12, 13];
  let lowest = $state(60);
  let down = $state.raw<number[]>([]);
  let devices = $state.raw<string[]>();
  let disconnect: (() => void) | undefined;

  function press(pitch: number, isDown: boolean): void {
    if (down.includes(pitch) === isDown) return;
    down = isDown ? [...down, pitch] : down.filter((other) => other !== pitch);
    void attempt(() => pressKey(pitch, isDown));
    if (isDown) onnote?.(pitch);
  }

  function onkey(event: KeyboardEvent, pitch: number): void {
    if (event.key === ' ' || event.key === 'Enter') press(pitch, event.type === 'keydown');
  }

  async function connect(): Promise<void> {
    disconnect = await listenToKeyboards(press, (names) => (devices = names));
  }

  $effect(() => () => {
    disconnect?.();
    for (const pitch of down) void pressKey(pitch, false);
  });
</script>

<div class="stack">
  <div class="keys" role="group" aria-label={m.keyboard} dir="ltr">
    {#each CENTRES as centre, step (step)}
      {@const pitch = lowest + step}
      <button
        type="button"
        class={[centre % 2 === 0 && 'black', down.includes(pitch) && 'down']}
        style:grid-column="{centre} / span 2"
        onpointerdown={(event) => (event.preventDefault(), press(pitch, true))}
        onpointerup={() => press(pitch, false)}
        onpointerleave={() => press(pitch, false)}
        onblur={() => press(pitch, false)}
        onkeydown={(event) => onkey(event, pitch)}
        onkeyup={(event) => onkey(event, pitch)}
      >
        {pitchName(pitch)}
      </button>
    {/each}
  </div>
  <div class="cluster">
    <button type="button" class="button" disabled={lowest <= 36} onclick={() => (lowest -= 12)}>
      {m.lower}
    </button>
    <button type="button" class="button" disabled={lowest >= 84} onclick={() => (lowest += 12)}>
      {m.higher}
    </button>
    {#if devices}
      <p class="soft small" role="status">{devices.length ? m.connected(devices.join(', ')) : m.noDevice}</p>
    {:else}
      <button type="button" class="button quiet" onclick={() => attempt(connect)}>{m.connect}</button>
    {/if}
  </div>
</div>

<style>
  .keys {
    display: grid;
    grid-template: 72px 52px / repeat(14, minmax(0, 1fr));
    max-width: 28rem;
    isolation: isolate;
    touch-action: none;
    user-select: none;
  }
  .keys button {
    display: grid;
    grid-row: 1 / 3;
    place-items: end center;
    padding: 6px 0;
    border: 1px solid #777;
    border-radius: 0 0 6px 6px;
    background: #fffdf8;
    color: #333;
    font-size: 0.75rem;
  }
  .keys .black {
    z-index: 1;
    grid-row: 1;
    margin-inline: 3px;
    background: #26231f;
    color: #eee;
  }
  .keys .down {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
