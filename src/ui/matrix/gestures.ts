import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

export interface GestureHandlers {
  pan(x: number, y: number): void;
  zoom(factor: number, x: number, y: number): void;
  tap(x: number, y: number): void;
}

/** A finger that moves less than this is tapping. */
const TAP_PIXELS = 7;
const PIXELS_PER_LINE = 32;

/** Drag, pinch, wheel and tap, in pixels within the element. */
export function gestures(handlers: GestureHandlers): Attachment<HTMLElement> {
  return (element) => {
    const pointers = new Map<number, { x: number; y: number }>();
    let travel = 0;

    const down = (event: PointerEvent): void => {
      if (event.button !== 0) return;
      element.setPointerCapture(event.pointerId);
      travel = pointers.size ? Infinity : 0;
      pointers.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
    };

    const move = ({ pointerId, offsetX: x, offsetY: y }: PointerEvent): void => {
      const last = pointers.get(pointerId);
      if (!last) return;
      const other = [...pointers.values()].find((pointer) => pointer !== last);
      pointers.set(pointerId, { x, y });
      travel += Math.hypot(x - last.x, y - last.y);
      handlers.pan((x - last.x) / pointers.size, (y - last.y) / pointers.size);
      if (!other) return;
      const before = Math.hypot(last.x - other.x, last.y - other.y);
      if (before)
        handlers.zoom(Math.hypot(x - other.x, y - other.y) / before, (x + other.x) / 2, (y + other.y) / 2);
    };

    const up = (event: PointerEvent): void => {
      if (pointers.delete(event.pointerId) && travel < TAP_PIXELS) handlers.tap(event.offsetX, event.offsetY);
    };

    const wheel = (event: WheelEvent): void => {
      event.preventDefault();
      const scale = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
      // A pinch on a trackpad arrives as the wheel with Ctrl.
      if (event.ctrlKey) handlers.zoom(Math.exp((-event.deltaY * scale) / 200), event.offsetX, event.offsetY);
      else handlers.pan(-event.deltaX * scale, -event.deltaY * scale);
    };

    const removers = [
      on(element, 'pointerdown', down),
      on(element, 'pointermove', move),
      on(element, 'pointerup', up),
      on(element, 'pointercancel', (event) => pointers.delete(event.pointerId)),
      on(element, 'wheel', wheel, { passive: false }),
    ];
    return () => removers.forEach((remove) => remove());
  };
}
