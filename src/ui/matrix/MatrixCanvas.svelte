<!-- @component A whole text as a table of letters, to pan and pinch. It fills its positioned parent. -->
<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import Table from '@lucide/svelte/icons/table';
  import { untrack } from 'svelte';
  import { cellOf, frameAround, frameHolds, positionAt, trimFrame, type Frame } from '#core/matrix/grid.ts';
  import type { MatrixPicture } from '#core/matrix/picture.ts';
  import IconButton from '../IconButton.svelte';
  import { uiMessages as m } from '../messages.ts';
  import { themeToken } from '../theme-colours.svelte.ts';
  import {
    frameInView,
    lookAt,
    pan,
    pointAt,
    settle,
    USUAL_CELL,
    zoom,
    type Camera,
    type Viewport,
  } from './camera.ts';
  import { gestures } from './gestures.ts';
  import { paintMatrix, type Palette } from './paint.ts';
  import MatrixTable from './MatrixTable.svelte';
  import { matrixTableMessages } from './messages.ts';

  interface Props {
    picture: MatrixPicture;
    /** The letters to bring into view, whenever this is a new list. */
    focus: readonly number[];
    /** The letter that is picked. */
    cursor?: number;
    onpick?: (position: number) => void;
    /** Called after each drawing. */
    ondraw?: () => void;
  }

  const { picture, focus, cursor, onpick, ondraw }: Props = $props();
  const ZOOM_STEP = 1.25;
  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let height = $state(0);
  let camera = $state.raw<Camera>({ row: 0, column: 0, cell: USUAL_CELL });
  let chosenCell = USUAL_CELL;
  let tabulated = $state.raw<Frame>();
  /** The camera that was aimed at `focus`. While the user has not moved it, a new width aims it anew. */
  let aimed: Camera | undefined;
  let loadedFont = $state('');
  const hasSize = $derived(width > 0 && height > 0);
  const viewport: Viewport = $derived({ width, height, flow: picture.direction === 'rtl' ? -1 : 1 });
  const palette: Palette = $derived({
    paper: themeToken('--paper'),
    ink: themeToken('--ink'),
    line: themeToken('--line'),
    cursor: themeToken('--accent'),
    shade: themeToken('--accent-wash'),
    font: themeToken('--font-text'),
  });

  /** The cells that are wholly in view. */
  export function visibleFrame(): Frame {
    const { top, left, rows, columns } = frameInView(camera, viewport);
    return trimFrame(picture.grid, { top: top + 1, left: left + 1, rows: rows - 2, columns: columns - 2 });
  }

  export const shows = (position: number): boolean => frameHolds(picture.grid, visibleFrame(), position);

  /** The letter at the middle of the view. */
  export function middle(): number {
    const { letterCount, width } = picture.grid;
    return Math.min(
      letterCount - 1,
      Math.floor(camera.row) * width + Math.min(width - 1, Math.floor(camera.column)),
    );
  }

  const moveTo = (next: Camera): Camera => (camera = settle(next, picture.grid));

  function zoomBy(factor: number, x = width / 2, y = height / 2): void {
    chosenCell = moveTo(zoom(camera, viewport, factor, x, y)).cell;
  }

  function tap(x: number, y: number): void {
    const { row, column } = pointAt(camera, viewport, x, y);
    const position = positionAt(picture.grid, Math.floor(row), Math.floor(column));
    if (position >= 0) onpick?.(position);
  }

  function step(rows: number, columns: number): void {
    const { grid } = picture;
    const position = (cursor ?? middle()) + rows * grid.width + columns * viewport.flow;
    if (position < 0 || position >= grid.letterCount) return;
    onpick?.(position);
    const { row, column } = cellOf(grid, position);
    if (!onpick || !shows(position)) moveTo({ ...camera, row: row + 0.5, column: column + 0.5 });
  }

  const KEYS: Partial<Record<string, () => void>> = {
    ArrowLeft: () => step(0, -1),
    ArrowRight: () => step(0, 1),
    ArrowUp: () => step(-1, 0),
    ArrowDown: () => step(1, 0),
    PageUp: () => step(-visibleFrame().rows, 0),
    PageDown: () => step(visibleFrame().rows, 0),
    '+': () => zoomBy(ZOOM_STEP),
    '=': () => zoomBy(ZOOM_STEP),
    '-': () => zoomBy(1 / ZOOM_STEP),
  };

  function onkeydown(event: KeyboardEvent): void {
    const action = KEYS[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  function aim(): void {
    aimed = moveTo(lookAt(frameAround(picture.grid, focus), picture.grid, viewport, chosenCell));
  }

  $effect(() => {
    void focus;
    if (hasSize) untrack(aim);
  });

  $effect(() => {
    if (width) untrack(() => camera === aimed && aim());
  });

  // A canvas does not wait for a web font, so it is drawn again when the font arrives.
  $effect(() => {
    const sample = picture.glyph(focus[0]);
    void document.fonts.load(`16px ${palette.font}`, sample).then(() => (loadedFont = sample));
  });

  $effect(() => {
    void loadedFont;
    const view = { camera, viewport, palette, cursor };
    const drawn = picture;
    const frame = requestAnimationFrame(() => {
      const [pixelWidth, pixelHeight] = [width, height].map((size) => Math.round(size * devicePixelRatio));
      if (canvas.width !== pixelWidth) canvas.width = pixelWidth;
      if (canvas.height !== pixelHeight) canvas.height = pixelHeight;
      const context = canvas.getContext('2d') as CanvasRenderingContext2D;
      context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
      paintMatrix(context, drawn, view);
      ondraw?.();
    });
    return () => cancelAnimationFrame(frame);
  });
</script>

<div class="matrix" bind:clientWidth={width} bind:clientHeight={height}>
  <!-- svelte-ignore a11y_no_interactive_element_to_noninteractive_role -->
  <canvas
    bind:this={canvas}
    role="application"
    tabindex="0"
    aria-label={m.matrix}
    {onkeydown}
    {@attach gestures({ tap, zoom: zoomBy, pan: (x, y) => moveTo(pan(camera, viewport, x, y)) })}
  ></canvas>
  <div class="zoom">
    <IconButton icon={Table} label={matrixTableMessages.title} onclick={() => (tabulated = visibleFrame())} />
    <IconButton icon={Plus} label={m.zoomIn} onclick={() => zoomBy(ZOOM_STEP)} />
    <IconButton icon={Minus} label={m.zoomOut} onclick={() => zoomBy(1 / ZOOM_STEP)} />
  </div>
</div>
{#if tabulated}<MatrixTable {picture} frame={tabulated} onclose={() => (tabulated = undefined)} />{/if}

<style>
  .matrix {
    position: absolute;
    inset: 0;
  }
  canvas {
    display: block;
    width: 100%;
    height: 100%;
    touch-action: none;
    cursor: grab;
    outline-offset: -2px;
  }
  canvas:active {
    cursor: grabbing;
  }
  .zoom {
    position: absolute;
    inset-block-end: 10px;
    inset-inline-end: 10px;
    display: flex;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--raised);
  }
</style>
