import { show } from '#services/projector/show.svelte.ts';
import { arrowKeys } from '#ui/direction.ts';

const forward = (): void => show.step(1);
const back = (): void => show.step(-1);
const black = (): void => show.toggleCover('black');

/** Clickers send Page Up and Page Down, and a full stop or B for a black screen. */
const KEYS: Partial<Record<string, () => void>> = {
  PageDown: forward,
  ArrowDown: forward,
  ' ': forward,
  PageUp: back,
  ArrowUp: back,
  b: black,
  '.': black,
};

/** A clicker works even while the operator types; the other keys wait. */
export function runShowKey(event: KeyboardEvent): void {
  const arrows = arrowKeys();
  const action = { ...KEYS, [arrows.onward]: forward, [arrows.back]: back }[event.key];
  const target = event.target instanceof Element ? event.target : undefined;
  const isTyping = target?.closest('input, select, textarea, [contenteditable], dialog, [popover]');
  if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  if (isTyping && !event.key.startsWith('Page')) return;
  event.preventDefault();
  // A key that is held down must not run through the service.
  if (!event.repeat) action();
}
