/**
 * Puts the focus on the screen's heading, which a screen reader then says. While the screen loads, `main` holds it.
 * A screen that puts the focus somewhere better keeps it there. Returns a function that stops the waiting.
 */
export function focusScreen(main: HTMLElement): () => void {
  const watcher = new MutationObserver(look);

  function look(): void {
    const heading = main.querySelector('h1');
    if (document.activeElement === main) {
      if (!heading) return;
      heading.tabIndex = -1;
      heading.focus({ preventScroll: true });
    }
    watcher.disconnect();
  }

  main.focus({ preventScroll: true });
  watcher.observe(main, { childList: true, subtree: true });
  look();
  return () => watcher.disconnect();
}
