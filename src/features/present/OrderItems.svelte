<!-- @component The items of a service. They are put in order by dragging, by arrow keys, or by the arrows that a tap on the grip shows. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import GripVertical from '@lucide/svelte/icons/grip-vertical';
  import MonitorUp from '@lucide/svelte/icons/monitor-up';
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import type { ServiceItem } from '#core/projector/slides.ts';
  import { orders } from '#services/projector/orders.svelte.ts';
  import { show } from '#services/projector/show.svelte.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt, notices } from '#ui/notices.svelte.ts';
  import { presentMessages as m } from './messages.ts';

  interface Props {
    items: ServiceItem[];
    previewed?: string;
    onpreview: (item: ServiceItem) => void;
    onsend: (item: ServiceItem) => void;
  }

  const { items, previewed, onpreview, onsend }: Props = $props();
  let list: HTMLElement;
  /** The order as it is shown, which runs ahead of the stored one while an item moves. */
  let shown = $derived(items);
  let dragged = $state<string>();
  /** The item that shows its arrows. */
  let held = $state<string>();
  let grippedAt = 0;
  let draggedTo: number | undefined;

  function place(item: ServiceItem, to: number): void {
    shown = shown.filter(({ id }) => id !== item.id).toSpliced(Math.max(0, to), 0, item);
  }

  const store = (id: string, to: number): Promise<void> => attempt(() => orders.move(id, Math.max(0, to)));

  function drag({ clientY }: PointerEvent): void {
    const item = shown.find(({ id }) => id === dragged);
    if (!item) return;
    draggedTo = Math.floor(((clientY - list.getBoundingClientRect().top) / list.offsetHeight) * shown.length);
    place(item, draggedTo);
  }

  function drop(): void {
    // Not read from `shown`, which any change of the stored order resets.
    if (dragged && draggedTo !== undefined) void store(dragged, draggedTo);
    dragged = draggedTo = undefined;
  }

  async function nudge(event: Event, item: ServiceItem, index: number, step?: number): Promise<void> {
    if (!step) return;
    event.preventDefault();
    place(item, index + step);
    await tick();
    (event.target as Element).closest('button')?.focus();
    await store(item.id, index + step);
  }

  async function remove(item: ServiceItem, index: number): Promise<void> {
    await orders.change(({ items }) => ({ items: items.filter(({ id }) => id !== item.id) }));
    const run = (): Promise<void> =>
      attempt(() => orders.change(({ items }) => ({ items: items.toSpliced(index, 0, item) })));
    notices.show({ text: m.removed(item.title), action: { label: uiMessages.undo, run } });
  }
</script>

<svelte:window onpointermove={drag} onpointerup={drop} onpointercancel={drop} />

<ol bind:this={list} aria-label={m.order}>
  {#each shown as item, index (item.id)}
    <li class:live={show.showing?.itemId === item.id} class:dragged={dragged === item.id}>
      <span class="handle">
        <IconButton
          icon={GripVertical}
          label={m.move(item.title)}
          aria-expanded={held === item.id}
          onpointerdown={({ clientY }) => ([dragged, grippedAt] = [item.id, clientY])}
          onclick={({ clientY, detail }) => {
            if (!detail || Math.abs(clientY - grippedAt) < 10) held = held === item.id ? undefined : item.id;
          }}
          onkeydown={(event) => nudge(event, item, index, { ArrowUp: -1, ArrowDown: 1 }[event.key])}
        />
      </span>
      <button class="button quiet title" aria-pressed={previewed === item.id} onclick={() => onpreview(item)}>
        <bdi>{item.title}</bdi>
      </button>
      {#if held === item.id}
        <IconButton icon={ArrowUp} label={m.earlier} onclick={(event) => nudge(event, item, index, -1)} />
        <IconButton icon={ArrowDown} label={m.later} onclick={(event) => nudge(event, item, index, 1)} />
      {:else}
        <IconButton icon={MonitorUp} label={m.send(item.title)} onclick={() => onsend(item)} />
        <IconButton
          icon={X}
          label={m.remove(item.title)}
          onclick={() => attempt(() => remove(item, index))}
        />
      {/if}
    </li>
  {/each}
</ol>

<style>
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    border-inline-start: 3px solid transparent;
    user-select: none;
  }
  .live {
    border-color: var(--rubric);
  }
  .dragged {
    background: var(--chrome);
  }
  .handle :global(button) {
    cursor: grab;
    touch-action: none;
  }
  .title {
    flex: 1;
    justify-content: start;
    min-width: 0;
    padding-inline: 6px;
  }
  bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
