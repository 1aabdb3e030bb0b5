/** A browser's own bars come and go by less than this; a keyboard takes more. */
const LEAST_KEYBOARD = 140;

const isTyping = (): boolean =>
  document.activeElement?.matches('input, textarea, [contenteditable=true]') ?? false;

/**
 * While a keyboard covers part of the window, the root has `data-keyboard`, and `--view-top` and `--view-height`
 * give the part that is left. Android shrinks the window for it; iOS only the visual viewport, which CSS cannot see.
 */
export function followKeyboard(): (() => void) | undefined {
  const [view, root] = [window.visualViewport, document.documentElement];
  if (!view) return undefined;
  let width = innerWidth;
  let fullHeight = view.height;
  let isUp = false;

  const measure = (): void => {
    // Pinching shrinks the visual viewport too, and must leave the layout as it is.
    if (view.scale > 1.01) return;
    if (width !== innerWidth) [width, fullHeight] = [innerWidth, view.height + (isUp ? LEAST_KEYBOARD : 0)];
    const wasUp = isUp;
    const isShrunk = Math.max(fullHeight, innerHeight) - view.height >= LEAST_KEYBOARD;
    // It outlasts the focus: bars that came back in the middle of a tap would move its target away.
    isUp = isShrunk && (wasUp || (isTyping() && navigator.maxTouchPoints > 0));
    if (!isUp) fullHeight = view.height;
    if (!isUp && !wasUp) return;

    const hasResized = root.style.getPropertyValue('--view-height') !== `${view.height}px`;
    if (isUp) root.dataset.keyboard = view.height < 360 ? 'tight' : 'up';
    else delete root.dataset.keyboard;
    root.style.setProperty('--view-top', isUp ? `${view.offsetTop}px` : null);
    root.style.setProperty('--view-height', isUp ? `${view.height}px` : null);
    if (isUp && hasResized) requestAnimationFrame(revealCaret);
  };

  view.addEventListener('resize', measure);
  view.addEventListener('scroll', measure);
  return () => {
    view.removeEventListener('resize', measure);
    view.removeEventListener('scroll', measure);
  };
}

function revealCaret(): void {
  const field = document.activeElement;
  const node = field?.matches('[contenteditable]') ? getSelection()?.focusNode : field;
  (node instanceof Element ? node : node?.parentElement)?.scrollIntoView({ block: 'nearest' });
}
