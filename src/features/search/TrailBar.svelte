<!-- @component Steps through the hits of a list while the reader shows. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import X from '@lucide/svelte/icons/x';
  import { offerCommands } from '#services/commands.svelte.ts';
  import { page } from '#services/navigation.svelte.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import type { Trail } from '#ui/results/host.ts';
  import { searchMessages as m } from './messages.ts';

  const { state }: { state: { trail?: Trail } } = $props();
  const trail = $derived(page.route.screen === 'read' ? state.trail : undefined);

  function step(by: number): void {
    if (!trail) return;
    trail.at = (trail.at + by + trail.length) % trail.length;
    page.replace(trail.addressAt(trail.at) ?? page.route.address);
  }

  offerCommands(() =>
    trail
      ? [
          { id: 'search.next', label: m.nextHit, key: 'F3', run: () => step(1) },
          { id: 'search.previous', label: m.previousHit, key: 'Shift+F3', run: () => step(-1) },
          { id: 'search.back', label: m.backToList, run: () => page.go(trail.origin) },
        ]
      : [],
  );
</script>

{#if trail}
  <nav class="card" aria-label={m.trail}>
    <a class="button quiet" href={trail.origin} title={m.backToList}><bdi>{trail.title}</bdi></a>
    <span class="small soft" role="status">{m.hitOf(trail.at + 1, trail.length)}</span>
    <IconButton icon={ChevronUp} label={m.previousHit} onclick={() => step(-1)} />
    <IconButton icon={ChevronDown} label={m.nextHit} onclick={() => step(1)} />
    <IconButton
      icon={X}
      label={uiMessages.close}
      onclick={() => Object.assign(state, { trail: undefined })}
    />
  </nav>
{/if}

<style>
  nav {
    position: fixed;
    inset-block-end: 16px;
    inset-inline-end: 16px;
    z-index: 5;
    display: flex;
    align-items: center;
    max-width: min(28rem, 100vw - 32px);
    padding: 4px;
    box-shadow: var(--shadow);
    white-space: nowrap;
  }
  bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  span {
    padding-inline: 4px;
  }
  @media (width < 44rem) {
    nav {
      inset-block-end: 72px;
    }
  }
  @media print {
    nav {
      display: none;
    }
  }
</style>
