<script lang="ts">
  import type { Route } from '#services/addresses.ts';
  import { useToolHost } from '#services/tool-host.ts';
  import ToolPage from '#ui/tools/ToolPage.svelte';
  import { analysisScreenMessages } from './screen.ts';
  import { analysisTools } from './tools.ts';

  const { route }: { route: Route } = $props();
  const host = useToolHost(() => route);
</script>

<ToolPage title={analysisScreenMessages.label} tools={analysisTools()} {host} />
