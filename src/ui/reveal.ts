/** An attachment for the current one of a row of tabs that may not all fit, now or when the device is turned. */
export function reveal(tab: HTMLElement): () => void {
  const row = tab.parentElement as HTMLElement;
  const middleOf = (element: Element): number => {
    const { left, right } = element.getBoundingClientRect();
    return (left + right) / 2;
  };
  const observer = new ResizeObserver(() => row.scrollBy(middleOf(tab) - middleOf(row), 0));
  observer.observe(row);
  return () => observer.disconnect();
}

/** Glides to an element, or jumps there for someone who has asked for less motion. */
export function glideTo(element: Element | null | undefined, block: ScrollLogicalPosition = 'nearest'): void {
  const isStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
  element?.scrollIntoView({ block, behavior: isStill ? 'instant' : 'smooth' });
}
