<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { chartMenuEntries, type ShownChart } from './menu-entries.ts';
  import { attempt } from './notices.svelte.ts';
  import { download } from './output.ts';
  import Popover from './Popover.svelte';
  import { listMessages as m } from './results/messages.ts';

  const { chart }: { chart: ShownChart } = $props();
  const save = async (): Promise<void> => download(await chart.toPng(), `${chart.title}.png`);
</script>

<Popover label={m.chartActions(chart.title)}>
  {#snippet trigger()}<Ellipsis size={19} />{/snippet}
  <button class="menu-item" onclick={() => attempt(save)}>{m.savePng}</button>
  {#each chartMenuEntries as { label, run } (run)}
    <button class="menu-item" onclick={() => attempt(() => run(chart))}>{label()}</button>
  {/each}
</Popover>
