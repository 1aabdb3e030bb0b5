<!-- @component Scrolls on through a text, keeping only the blocks near the window, and the reader's place still. -->
<script lang="ts">
  import { flushSync } from 'svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import { neighbourOf, type Block } from './blocks.ts';
  import BlockView from './BlockView.svelte';
  import { readerMessages as m } from './messages.ts';
  import { useReading } from './reading.svelte.ts';

  interface Props {
    /** The user has scrolled. `top` is the first verse in the window. */
    onmove: (top: HTMLElement) => void;
    ondraw: () => void;
  }

  const { onmove, ondraw }: Props = $props();
  /** In heights of the window: how much is kept ready, and how far away a block is let go. */
  const [READY, KEPT] = [1, 3];
  const reading = useReading();
  let scroller: HTMLElement;
  let content: HTMLElement;
  let width = $state(0);
  let blocks = $state.raw<Block[]>([]);
  /** The element that stays put when what is above it changes. Safari has no scroll anchoring of its own. */
  let anchor: { selector: string; top: number } | undefined;
  let expectedTop = 0;
  let isFilling = false;

  const offsetOf = (inner: Element): DOMRect => {
    const box = inner.getBoundingClientRect();
    return new DOMRect(0, box.top - scroller.getBoundingClientRect().top, 0, box.height);
  };
  const pause = (): Promise<void> => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));

  export const element = (): HTMLElement => scroller;

  export function blockOf(inner: Element): Block | undefined {
    const key = inner.closest<HTMLElement>('[data-block]')?.dataset.block;
    return blocks.find((block) => block.key === key);
  }

  export function isInView(inner: Element): boolean {
    const { top, bottom } = offsetOf(inner);
    return bottom > 16 && top < scroller.clientHeight - 16;
  }

  /** Keeps a verse where it is on the screen while the layout changes. */
  export function pin(verse: HTMLElement): void {
    const selector = `[data-kjv="${verse.dataset.kjv}"]`;
    anchor = { selector, top: offsetOf(scroller.querySelector(selector) ?? verse).top };
    expectedTop = scroller.scrollTop;
  }

  /** Shows a block with the element that `selector` finds at `share` of the window's height. */
  export function show(block: Block, selector: string, share: number): void {
    width = scroller.clientWidth;
    if (!blocks.some(({ key }) => key === block.key)) blocks = [block];
    anchor = { selector, top: share * scroller.clientHeight };
    flushSync();
    hold();
    void fill();
  }

  function hold(): void {
    const held = anchor && scroller.querySelector(anchor.selector);
    const shift = anchor && held ? offsetOf(held).top - anchor.top : 0;
    if (Math.abs(shift) >= 1) scroller.scrollTop += shift;
    expectedTop = scroller.scrollTop;
  }

  function noticeScroll(): void {
    if (Math.abs(scroller.scrollTop - expectedTop) < 1) return;
    const verses = [...scroller.querySelectorAll<HTMLElement>('[data-at]')];
    const top = verses.find((verse) => offsetOf(verse).bottom > 24) ?? verses.at(-1);
    if (!top) return;
    pin(top);
    onmove(top);
  }

  async function grow(step: 1 | -1): Promise<boolean> {
    if (!content?.isConnected || !scroller.clientHeight) return false;
    const room =
      step > 0 ? scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight : scroller.scrollTop;
    const [before, edge] = [blocks, blocks.at(step > 0 ? -1 : 0)];
    if (!edge || room >= READY * scroller.clientHeight) return false;
    const block = await neighbourOf(edge, step, reading.ids);
    if (!content?.isConnected || blocks !== before) return true;
    if (!block) return false;
    noticeScroll();
    const kept = blocks.filter((_, at) => {
      const { top, bottom } = offsetOf(content.children[at]);
      return step > 0 ? bottom > -KEPT * scroller.clientHeight : top < (KEPT + 1) * scroller.clientHeight;
    });
    blocks = step > 0 ? [...kept, block] : [block, ...kept];
    flushSync();
    hold();
    return true;
  }

  /** One block a frame, so that the first verses are painted before the rest is set. */
  async function fill(): Promise<void> {
    if (isFilling) return;
    isFilling = true;
    await attempt(async () => {
      do await pause();
      while ((await grow(1)) || (await grow(-1)));
    });
    isFilling = false;
  }

  $effect(() => {
    const observer = new ResizeObserver(() => {
      if (!scroller.clientHeight) return;
      width = scroller.clientWidth;
      if (anchor) anchor.top = Math.min(anchor.top, Math.max(0, scroller.clientHeight - 140));
      hold();
      void fill();
    });
    observer.observe(scroller);
    observer.observe(content);
    return () => observer.disconnect();
  });

  function onscroll(): void {
    if (!scroller?.clientHeight) return;
    noticeScroll();
    void fill();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="scroller" bind:this={scroller} tabindex="0" role="region" aria-label={m.read} {onscroll}>
  <div class="content" bind:this={content}>
    {#each blocks as block (block.key)}<BlockView {block} {width} {ondraw} />{/each}
  </div>
</div>

<style>
  .scroller {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
    overflow-anchor: none;
    outline-offset: -2px;
    container-type: inline-size;
  }
  .content {
    padding: 0 clamp(6px, 2.5cqi, 26px) 64px;
  }
</style>
