<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import { untrack } from 'svelte';
  import { parseAddress, type Route } from '#services/addresses.ts';
  import { offerCommands } from '#services/commands.svelte.ts';
  import { page } from '#services/navigation.svelte.ts';
  import { preference } from '#services/preferences.svelte.ts';
  import { useScreenHost } from '#services/screens.ts';
  import { Layout, type PaneItem } from './layout.svelte.ts';
  import { paneMessages as m } from './messages.ts';
  import PaneView from './PaneView.svelte';
  import { panesLabel } from './screen.ts';
  import Workspaces from './Workspaces.svelte';

  const { route }: { route: Route } = $props();
  const [NARROWEST, SETTLE_MS] = [640, 150];
  const lastLayout = preference('panes.last', '');
  const { screens } = useScreenHost();
  const layout = new Layout();
  let width = $state(innerWidth);
  let showsWorkspaces = $state(false);
  let written: string | undefined;
  const onworkspaces = (): boolean => (showsWorkspaces = true);

  $effect(() => {
    const { address, params } = route;
    untrack(() => {
      if (address === written) return;
      if (params.has('open') && layout.active) return layout.open(layout.active, address);
      const saved = params.has('p') ? params : parseAddress(lastLayout.value).params;
      layout.read(saved);
      const added = params.get('add') ?? (saved.has('p') ? undefined : '#/lexicon');
      if (added) layout.add(added);
      written = undefined;
    });
  });

  $effect(() => {
    // The page's address counts too: one that only gave an order is replaced by the layout's.
    const { address } = layout;
    if (address === route.address) return void (written = lastLayout.value = address);
    const timer = setTimeout(
      () => page.route.screen === 'panes' && page.replace((written = lastLayout.value = address)),
      SETTLE_MS,
    );
    return () => clearTimeout(timer);
  });

  function resize(panes: PaneItem[], side: 'width' | 'height', sizes: number[]): void {
    panes.forEach(
      (pane, at) => (pane[side] = panes.length > 1 ? Math.round(sizes[at]) || undefined : undefined),
    );
    untrack(() => layout.resizes++);
  }

  type Box = Pick<ReturnType<typeof Pane>, 'resize' | 'getSize'>;
  const columnBoxes = $state<Record<string, Box>>({});
  const rowBoxes = $state<Record<string, Box>>({});
  const grow = (box: Box): void => box.resize(Math.min(80, box.getSize() + 10));

  const nameOf = (pane: PaneItem): string => screens.find(({ name }) => name === pane.screen)?.label() ?? '';

  offerCommands(() => [
    { id: 'panes.add', label: m.besides, run: () => layout.add(layout.active?.address ?? '', layout.active) },
    { id: 'panes.workspaces', label: m.workspaces, run: onworkspaces },
  ]);
</script>

<div class="panes" bind:clientWidth={width}>
  {#if width < NARROWEST}
    <nav class="sideways" aria-label={panesLabel.label}>
      {#each layout.panes as pane, at (pane.id)}<button
          class="button quiet"
          aria-pressed={pane === layout.active}
          onclick={() => (layout.active = pane)}
        >
          {at + 1}. {nameOf(pane)}
        </button>{/each}
    </nav>
    <div class="tabs">
      {#each layout.panes as pane (pane.id)}<div inert={pane !== layout.active}>
          <PaneView {pane} {layout} {onworkspaces} />
        </div>{/each}
    </div>
  {:else if layout.panes.length}
    <PaneGroup
      direction="horizontal"
      onLayoutChange={(sizes) =>
        resize(
          layout.columns.map(([first]) => first),
          'width',
          sizes,
        )}
    >
      {#each layout.columns as column, across (column[0].id)}
        {#if across}<PaneResizer class="resizer" aria-label={m.resize} />{/if}
        <Pane bind:this={columnBoxes[column[0].id]} order={across} minSize={5} defaultSize={column[0].width}>
          <PaneGroup direction="vertical" onLayoutChange={(sizes) => resize(column, 'height', sizes)}>
            {#each column as pane, down (pane.id)}
              {#if down}<PaneResizer class="resizer" aria-label={m.resize} />{/if}
              <Pane bind:this={rowBoxes[pane.id]} order={down} minSize={5} defaultSize={pane.height}>
                <PaneView
                  {pane}
                  {layout}
                  {onworkspaces}
                  onwiden={layout.columns.length > 1 ? () => grow(columnBoxes[column[0].id]) : undefined}
                  onheighten={column.length > 1 ? () => grow(rowBoxes[pane.id]) : undefined}
                />
              </Pane>
            {/each}
          </PaneGroup>
        </Pane>
      {/each}
    </PaneGroup>
  {/if}
</div>
{#if showsWorkspaces}<Workspaces address={layout.address} onclose={() => (showsWorkspaces = false)} />{/if}

<style>
  .panes {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  nav {
    display: flex;
    flex: none;
    padding: 2px 6px;
  }
  .tabs {
    position: relative;
    flex: 1;
  }
  /* A hidden pane keeps its size, so that it keeps its place and can follow the others. */
  .tabs > div {
    position: absolute;
    inset: 0;
  }
  [inert] {
    visibility: hidden;
  }
  .panes :global(.resizer) {
    position: relative;
    z-index: 1;
    flex: 0 0 4px;
    background: var(--line);
  }
  .panes :global(.resizer::after) {
    content: '';
    position: absolute;
    inset: -6px;
  }
  @media (any-pointer: coarse) {
    /* A grip for a finger, which leaves the text along the rest of the edge free to be tapped. */
    .panes :global(.resizer::after) {
      inset: -20px;
      width: 44px;
      height: 44px;
      margin: auto;
      background: radial-gradient(circle, var(--line-strong) 7px, transparent 8px);
    }
  }
</style>
