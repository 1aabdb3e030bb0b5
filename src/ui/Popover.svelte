<!-- @component A button that opens a small panel. Choosing a `.menu-item` in the panel closes it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { visibleBounds } from './visible-bounds.ts';

  interface Props {
    label: string;
    trigger: Snippet;
    children: Snippet;
    /** Classes for the button. */
    class?: string;
  }

  const { label, trigger, children, class: classes = 'quiet icon' }: Props = $props();
  const id = $props.id();
  const MARGIN = 8;
  let button: HTMLButtonElement;
  let panel: HTMLElement;
  let isOpen = $state(false);

  function place(): void {
    const { left, right, top, bottom } = button.getBoundingClientRect();
    const start = left < innerWidth / 2 ? left : right - panel.offsetWidth;
    const visible = visibleBounds();
    const [above, below] = [top - visible.top, visible.bottom - bottom];
    const opensUp = below < Math.min(panel.scrollHeight + MARGIN, above);
    panel.style.maxHeight = `${(opensUp ? above : below) - 2 * MARGIN}px`;
    panel.style.left = `${Math.max(MARGIN, Math.min(start, innerWidth - panel.offsetWidth - MARGIN))}px`;
    panel.style.top = `${opensUp ? top - panel.offsetHeight - 4 : bottom + 4}px`;
  }

  $effect(() => {
    if (!isOpen) return;
    const observer = new ResizeObserver(place);
    observer.observe(panel);
    observer.observe(document.body);
    visualViewport?.addEventListener('resize', place);
    return () => {
      observer.disconnect();
      visualViewport?.removeEventListener('resize', place);
    };
  });

  function closeOnChoice({ target }: Event): void {
    if (target instanceof Element && target.closest('.menu-item')) panel.hidePopover();
  }
</script>

<button
  bind:this={button}
  type="button"
  class="button {classes}"
  aria-label={label}
  title={label}
  popovertarget={id}
>
  {@render trigger()}
</button>
<div
  bind:this={panel}
  {id}
  popover="auto"
  role="presentation"
  onbeforetoggle={({ newState }) => (isOpen = newState === 'open')}
  onclick={closeOnChoice}
>
  {#if isOpen}{@render children()}{/if}
</div>

<style>
  [popover] {
    inset: auto;
    width: max-content;
    min-width: 200px;
    max-width: min(24rem, 100vw - 16px);
    margin: 0;
    padding: 6px;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--raised);
    color: inherit;
    box-shadow: var(--shadow);
  }
</style>
