<!-- @component One pane: any screen, with an address and a history of its own. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Link from '@lucide/svelte/icons/link';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { changeAddress, makeAddress, parseAddress } from '#services/addresses.ts';
  import { focus, providePane } from '#services/focus.svelte.ts';
  import { page, provideNavigator } from '#services/navigation.svelte.ts';
  import { useScreenHost } from '#services/screens.ts';
  import IconButton from '#ui/IconButton.svelte';
  import Popover from '#ui/Popover.svelte';
  import { provideListHost, useListHost } from '#ui/results/host.ts';
  import type { Layout, PaneItem } from './layout.svelte.ts';
  import { paneMessages as m } from './messages.ts';

  interface Props {
    pane: PaneItem;
    layout: Layout;
    onworkspaces: () => void;
    /** Given where there is a neighbour to take room from. */
    onwiden?: () => void;
    onheighten?: () => void;
  }

  const { pane, layout, onworkspaces, onwiden, onheighten }: Props = $props();
  const { screens, View } = useScreenHost();
  const ready = Promise.resolve();
  const route = $derived(parseAddress(pane.address));
  const screen = $derived(screens.find(({ name }) => name === pane.screen));
  const choices = $derived(
    screens.filter((other) => other === screen || (other.section && other.name !== 'panes')),
  );

  provideNavigator({
    go: (address) => layout.open(pane, address),
    replace: (address) => (pane.address = address),
  });
  // A list opens a row by setting the page's address, which would leave the panes.
  const listHost = useListHost();
  provideListHost({
    ...listHost,
    actionsFor: (subject) => {
      const hl = subject.found?.hits.map(({ from, to }) => `${from}-${to}`).join();
      return listHost.actionsFor(subject).map(({ label, address }) => {
        const target = parseAddress(address);
        return {
          label,
          address: makeAddress('panes', {
            open: target.screen === 'read' ? changeAddress(target, { hl }) : address,
          }),
        };
      });
    },
  });
  providePane({
    get isLinked() {
      return pane.isLinked;
    },
    get isActive() {
      return layout.active === pane;
    },
    travel: (step) => pane.travel(step),
  });

  $effect(() => {
    void [focus.verse, focus.word];
    untrack(() => {
      const address = pane.isLinked && layout.active !== pane && screen?.follow?.(focus);
      if (address) pane.address = address;
    });
  });

  function keepLinkInside(event: MouseEvent): void {
    const address =
      event.target instanceof Element && event.target.closest('a:not([target])')?.getAttribute('href');
    if (!address || !address.startsWith('#/') || event.defaultPrevented || event.ctrlKey || event.metaKey)
      return;
    event.preventDefault();
    layout.open(pane, address);
  }
  const activate = (): PaneItem => (layout.active = pane);
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<section
  aria-label={m.pane(layout.panes.indexOf(pane) + 1, screen?.label() ?? '')}
  class:active={layout.active === pane}
  onpointerdowncapture={activate}
  onclick={keepLinkInside}
  onkeyup={({ key }) => key === 'Tab' && activate()}
>
  <header>
    <IconButton icon={ArrowLeft} label={m.back} onclick={() => pane.travel(-1)} />
    <select
      aria-label={m.shows}
      value={pane.screen}
      onchange={({ currentTarget }) => pane.go(makeAddress(currentTarget.value))}
    >
      {#each choices as { name, label } (name)}<option value={name}>{label()}</option>{/each}
    </select>
    <IconButton
      icon={Link}
      label={m.linked}
      aria-pressed={pane.isLinked}
      onclick={() => (pane.isLinked = !pane.isLinked)}
    />
    <Popover label={m.more}>
      {#snippet trigger()}<Plus size={19} />{/snippet}
      <button class="menu-item" onclick={() => layout.add(pane.address, pane)}>{m.besides}</button>
      <button class="menu-item" onclick={() => layout.add(pane.address, pane, true)}>{m.below}</button>
      {#if onwiden}<button class="menu-item" onclick={onwiden}>{m.wider}</button>{/if}
      {#if onheighten}<button class="menu-item" onclick={onheighten}>{m.taller}</button>{/if}
      <button class="menu-item" onclick={() => page.go(pane.address)}>{m.alone}</button>
      <button class="menu-item" onclick={onworkspaces}>{m.workspaces}</button>
    </Popover>
    <IconButton
      icon={X}
      label={m.close}
      disabled={layout.panes.length === 1}
      onclick={() => layout.close(pane)}
    />
  </header>
  <div><View {route} {ready} /></div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  header {
    display: flex;
    align-items: center;
    gap: 2px;
    padding: 2px 4px;
    background: var(--chrome);
  }
  .active > header {
    box-shadow: inset 0 2px var(--accent);
  }
  select {
    min-width: 0;
    min-height: var(--target);
    margin-inline-end: auto;
    border: 0;
    background: var(--chrome);
    font-weight: 500;
  }
  div {
    position: relative;
    flex: 1;
    min-height: 0;
    container-type: inline-size;
  }
</style>
