<script lang="ts">
  import type { Route } from '#services/addresses.ts';
  import { useToolHost } from '#services/tool-host.ts';
  import ToolPage from '#ui/tools/ToolPage.svelte';
  import { labScreenMessages } from './screen.ts';
  import { experimentTools } from './experiment.ts';

  const { route }: { route: Route } = $props();
  const host = useToolHost(() => route);
</script>

<ToolPage title={labScreenMessages.experiment} tools={experimentTools()} {host} />
