<script lang="ts">
  import type { Totals as Figures } from '#core/gematria/value.ts';
  import type { Frame } from '#core/matrix/grid.ts';
  import type { Letters } from '#services/letters.ts';
  import { numberSystems } from '#services/number-systems.svelte.ts';
  import { totalsInMatrix } from '#services/study/scope.ts';
  import { Job } from '#ui/job.svelte.ts';
  import { toolMessages } from '#ui/tools/messages.ts';
  import Totals from '#ui/Totals.svelte';
  import { matrixMessages as m } from './messages.ts';
  import { SHAPES, type Shape } from './selection.ts';

  interface Props {
    letters: Letters;
    width: number;
    shape: Shape;
    frames: Frame[];
    onshape: (shape: Shape) => void;
  }

  const { letters, width, shape, frames, onshape }: Props = $props();
  const totals = new Job<Figures>();
  const systems = $derived(numberSystems.choices(letters.text.language));
  let system = $derived(Object.keys(systems)[0]);

  $effect(() => {
    const asked = [letters, frames, width, numberSystems.get(system)] as const;
    if (frames.length) void totals.run(({ signal }) => totalsInMatrix(...asked, signal));
    else totals.clear();
  });
</script>

<div class="cluster">
  <select class="input" aria-label={m.totals} bind:value={() => shape, onshape}>
    {#each SHAPES as name (name)}<option value={name}>{m[name]}</option>{/each}
  </select>
  <select class="input" aria-label={toolMessages.system} bind:value={system}>
    {#each Object.entries(systems) as [id, name] (id)}<option value={id}>{name}</option>{/each}
  </select>
  <div class="figures" aria-live="polite">
    {#if totals.value}<Totals totals={totals.value} />{:else if !totals.isRunning}<span class="soft">
        {totals.error ?? (shape === 'rectangle' ? m.tapCorners : m.tapLetter)}
      </span>{/if}
  </div>
</div>

<style>
  .cluster {
    padding: 6px var(--gutter);
    border-top: 1px solid var(--line);
  }
  select {
    width: 10rem;
  }
  .figures {
    flex: 1 1 20rem;
    min-height: 1.5em;
  }
</style>
