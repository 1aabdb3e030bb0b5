<script lang="ts">
  import type { Route } from '#services/addresses.ts';
  import { useToolHost } from '#services/tool-host.ts';
  import ToolPage from '#ui/tools/ToolPage.svelte';
  import Calculator from './Calculator.svelte';
  import OwnSystems from './OwnSystems.svelte';
  import { numbersScreenMessages } from './screen.ts';
  import { numberTools } from './tools.ts';

  const { route }: { route: Route } = $props();
  const host = useToolHost(() => route);
</script>

<ToolPage title={numbersScreenMessages.label} tools={numberTools()} {host}>
  {#snippet children(tool)}
    {#if tool === 'systems'}<OwnSystems />{:else}<Calculator {host} />{/if}
  {/snippet}
</ToolPage>
