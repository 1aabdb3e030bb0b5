<!-- @component Loads and shows the screen of an address. One that fails offers a way out. -->
<script lang="ts">
  import Compass from '@lucide/svelte/icons/compass';
  import { untrack, type Component } from 'svelte';
  import type { Route } from '#services/addresses.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import Failure from './Failure.svelte';
  import { shellMessages as m } from './messages/shell.ts';
  import { screenNamed } from './screens.ts';

  const { route, ready }: { route: Route; ready: Promise<void> } = $props();
  const screen = $derived(screenNamed(route.screen));
  let failedAt = $state<string>();
  let attempts = $state(0);

  function onerror(error: unknown): void {
    console.error(error);
    const { address } = route;
    queueMicrotask(() => (failedAt = address));
  }

  function retry(): void {
    failedAt = undefined;
    attempts++;
  }

  // Another address of the same screen gets its own chance.
  $effect(() => {
    if (failedAt !== undefined && failedAt !== route.address) untrack(retry);
  });
</script>

{#key screen}
  {#if screen}
    {#await Promise.all([screen.load(), ready]) then [module]}
      {@const View = module.default as Component<{ route: Route }>}
      {#key attempts}
        <svelte:boundary {onerror}>
          <View {route} />
          {#snippet failed(error)}<Failure {error} screen={screen.name} {retry} />{/snippet}
        </svelte:boundary>
      {/key}
    {:catch error}
      <Failure {error} screen={screen.name} />
    {/await}
  {:else}
    <EmptyState icon={Compass} title={m.noScreen}>
      <a class="button" href="#/read">{m.toReader}</a>
    </EmptyState>
  {/if}
{/key}
