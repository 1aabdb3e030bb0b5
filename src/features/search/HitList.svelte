<script lang="ts">
  import Combine from '@lucide/svelte/icons/combine';
  import type { ResultList } from '#core/results/list.ts';
  import { parseAddress, type Route } from '#services/addresses.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { savedLists } from '#services/result-lists.ts';
  import Dialog from '#ui/Dialog.svelte';
  import { messageOf } from '#ui/language.ts';
  import ResultListView from '#ui/results/ResultListView.svelte';
  import { searchMessages as m } from './messages.ts';
  import { numberIn, readSorting, sortingParam, type Change } from './params.ts';
  import PassagePreview from './PassagePreview.svelte';
  import { followTrail } from './trail.svelte.ts';

  const { list, route, change }: { list: ResultList; route: Route; change: Change } = $props();
  const navigator = useNavigator();
  let isJoining = $state(false);

  function join(address: string): void {
    isJoining = false;
    change({ join: [...new Set([...route.params.getAll('join'), address])] });
  }
</script>

<ResultListView
  {list}
  address={route.address}
  bind:sorting={
    () => readSorting(route.params.get('sort')), (by) => change({ sort: sortingParam(by), row: undefined })
  }
  bind:selected={() => numberIn(route.params, 'row'), (row) => change({ row })}
  onedit={(address) => navigator.replace(address)}
  onleave={followTrail}
>
  {#snippet preview({ subject })}<PassagePreview {subject} />{/snippet}
  {#snippet menu()}
    <button class="menu-item" onclick={() => (isJoining = true)}><Combine size={17} />{m.join}</button>
  {/snippet}
</ResultListView>

{#if isJoining}
  <Dialog title={m.joinTitle} onclose={() => (isJoining = false)}>
    {#await savedLists() then lists}
      {#each lists.filter(({ address }) => parseAddress(address).screen === 'search') as { id, name, address } (id)}
        <button class="menu-item" onclick={() => join(address)}><bdi>{name}</bdi></button>
      {:else}
        <p class="soft">{m.noSavedSearches}</p>
      {/each}
    {:catch error}
      <p class="error">{messageOf(error)}</p>
    {/await}
  </Dialog>
{/if}
