<script lang="ts">
  import type { Route } from '#services/addresses.ts';
  import { useToolHost } from '#services/tool-host.ts';
  import ToolPage from '#ui/tools/ToolPage.svelte';
  import { patternsScreenMessages } from './screen.ts';
  import { patternTools } from './tools.ts';

  const { route }: { route: Route } = $props();
  const host = useToolHost(() => route);
</script>

<ToolPage title={patternsScreenMessages.label} tools={patternTools()} {host} />
