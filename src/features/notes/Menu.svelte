<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { Component } from 'svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import Popover from '#ui/Popover.svelte';
  import type { Action } from './actions.ts';

  const {
    label,
    actions,
    icon: Icon = Ellipsis,
  }: { label: string; actions: () => Action[]; icon?: Component<{ size?: number }> } = $props();
</script>

<Popover {label}>
  {#snippet trigger()}<Icon size={19} />{/snippet}
  {#each actions() as [name, run] (name)}
    <button type="button" class="menu-item" onclick={() => attempt(run)}>{name}</button>
  {/each}
</Popover>
