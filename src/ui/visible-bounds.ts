/** The top and bottom of what can be seen of the window, since an on-screen keyboard may cover its foot. */
export function visibleBounds(): { top: number; bottom: number } {
  const { offsetTop, height } = visualViewport ?? { offsetTop: 0, height: innerHeight };
  return { top: offsetTop, bottom: offsetTop + height };
}
