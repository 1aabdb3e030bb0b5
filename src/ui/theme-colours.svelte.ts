/** The theme in force. A canvas cannot follow CSS by itself, so it reads its colours through here. */
export const appliedTheme = $state({ name: 'light' });

/** The value of a token such as `--ink`. Reading it in an effect reruns the effect when the theme changes. */
export function themeToken(token: string): string {
  void appliedTheme.name;
  return getComputedStyle(document.documentElement).getPropertyValue(token).trim();
}
