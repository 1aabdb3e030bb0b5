<!-- @component Loads and shows the screen of an address. One that fails offers a way out. -->
<script lang="ts">
  import Compass from '@lucide/svelte/icons/compass';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Component } from 'svelte';
  import type { Route } from '#services/addresses.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import { messageOf } from '#ui/language.ts';
  import { shellMessages as m } from './messages/shell.ts';
  import { screenNamed } from './screens.ts';

  const { route, ready }: { route: Route; ready: Promise<void> } = $props();
  const screen = $derived(screenNamed(route.screen));
</script>

{#snippet failure(error: unknown)}
  <EmptyState icon={TriangleAlert} title={m.broken}>
    <p role="alert">{messageOf(error)}</p>
    <div class="cluster">
      <button class="button primary" onclick={() => location.reload()}>{m.reload}</button>
      <a class="button" href="#/read">{m.toReader}</a>
    </div>
  </EmptyState>
{/snippet}

{#key screen}
  {#if screen}
    {#await Promise.all([screen.load(), ready]) then [module]}
      {@const View = module.default as Component<{ route: Route }>}
      <svelte:boundary failed={failure} onerror={(error) => console.error(error)}>
        <View {route} />
      </svelte:boundary>
    {:catch error}
      {@render failure(error)}
    {/await}
  {:else}
    <EmptyState icon={Compass} title={m.noScreen}>
      <a class="button" href="#/read">{m.toReader}</a>
    </EmptyState>
  {/if}
{/key}
