<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { flushSync, mount, unmount } from 'svelte';
  import { changeAddress, makeAddress, type AddressParams, type Route } from '#services/addresses.ts';
  import { offerCommands } from '#services/commands.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { formatPoint, parseVerse } from '#services/references.ts';
  import { chronology, timelineNames } from '#services/timeline.ts';
  import Check from '#ui/fields/Check.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { printSheet } from '#ui/output.ts';
  import Bars from './Bars.svelte';
  import { timelineMessages as m } from './messages.ts';

  const { route }: { route: Route } = $props();
  const MOST_ZOOM = 32;
  const navigator = useNavigator();
  const items = $derived(
    chronology({ afterTerah: route.params.has('afterTerah'), fromCall: route.params.has('fromCall') }),
  );
  const zoom = $derived(Math.min(MOST_ZOOM, Math.max(1, Number(route.params.get('zoom')) || 1)));
  const chosen = $derived(items.find(({ id }) => id === route.params.get('item')));
  let scroller: HTMLElement;

  const change = (params: AddressParams): void => navigator.replace(changeAddress(route, params));

  /** Keeps in view the chosen bar, or else the one in the middle of the window. */
  function zoomBy(factor: number): void {
    change({ zoom: Math.min(MOST_ZOOM, Math.max(1, zoom * factor)) });
    flushSync();
    const middle = Math.floor(
      (items.length * (scroller.scrollTop + scroller.clientHeight / 2)) / scroller.scrollHeight,
    );
    const bar =
      scroller.querySelector('[aria-pressed="true"] .name') ?? scroller.querySelectorAll('.name')[middle];
    bar?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }

  const print = (): Promise<void> =>
    printSheet((sheet) => {
      sheet.appendChild(document.createElement('h2')).textContent = m.title;
      sheet.appendChild(document.createElement('p')).textContent = `${m.axis}. ${m.traditional}.`;
      const chart = mount(Bars, { target: sheet, props: { items } });
      addEventListener('afterprint', () => void unmount(chart), { once: true });
    });

  offerCommands(() => [
    { id: 'timeline.in', label: uiMessages.zoomIn, key: '+', run: () => zoomBy(2) },
    { id: 'timeline.out', label: uiMessages.zoomOut, key: '-', run: () => zoomBy(0.5) },
  ]);
</script>

<div class="timeline">
  <header class="cluster">
    <h1>{m.title}</h1>
    <IconButton icon={ZoomOut} label={uiMessages.zoomOut} disabled={zoom === 1} onclick={() => zoomBy(0.5)} />
    <IconButton
      icon={ZoomIn}
      label={uiMessages.zoomIn}
      disabled={zoom === MOST_ZOOM}
      onclick={() => zoomBy(2)}
    />
    <IconButton icon={Printer} label={uiMessages.print} onclick={print} />
  </header>
  <details class="fold">
    <summary>{m.reckoning}</summary>
    <p class="soft">{m.method}</p>
    {#each ['afterTerah', 'fromCall'] as const as name (name)}<Check
        label={m[name]}
        bind:checked={() => route.params.has(name), (isOn) => change({ [name]: isOn && 1 })}
      />{/each}
  </details>
  <div class="scroller sideways" dir="ltr" bind:this={scroller}>
    <Bars {items} {zoom} chosen={chosen?.id} onchoose={(item) => change({ item })} />
  </div>
  <footer class="cluster" aria-live="polite">
    {#if chosen}
      <strong>{timelineNames[chosen.id]}</strong>
      <span>
        {[
          m[chosen.kind],
          m.years(chosen.from, chosen.to),
          chosen.to > chosen.from && m.lasting(chosen.to - chosen.from),
          chosen.isTraditional && m.traditional,
        ]
          .filter(Boolean)
          .join(' · ')}
      </span>
      {#each chosen.verses as verse (verse)}<a
          class="button"
          href={makeAddress('read', { numbering: 'kjv' }, verse)}
        >
          {formatPoint(parseVerse(verse))}
        </a>{/each}
    {:else}<span class="soft">{m.axis} · {m.traditional}</span>{/if}
  </footer>
</div>

<style>
  .timeline {
    display: flex;
    flex-direction: column;
    height: 100%;
    overflow-y: auto;
    padding: 10px var(--gutter) 0;
  }
  header {
    flex-wrap: nowrap;
    gap: 0;
  }
  h1 {
    flex: 1;
    font-size: clamp(1.3rem, 4vmin, 1.75rem);
  }
  .scroller {
    flex: 1;
    min-height: 8rem;
    overflow: auto;
  }
  footer {
    flex: none;
    min-height: 54px;
    padding-block: 8px;
    border-top: 1px solid var(--line);
  }
</style>
