import { MediaQuery } from 'svelte/reactivity';
import { theme, THEMES } from '#services/appearance.ts';
import { offerCommands } from '#services/commands.svelte.ts';
import { appliedTheme, themeToken } from '#ui/theme-colours.svelte.ts';
import { shellMessages as m } from './messages/shell.ts';

/** Keeps the page in the chosen theme. Call while the shell starts. */
export function followTheme(): void {
  const prefersDark = new MediaQuery('(prefers-color-scheme: dark)');
  $effect.pre(() => {
    const name = theme.value === 'system' ? (prefersDark.current ? 'dark' : 'light') : theme.value;
    document.documentElement.dataset.theme = appliedTheme.name = name;
  });
  $effect(() =>
    document.querySelector('meta[name=theme-color]')?.setAttribute('content', themeToken('--chrome')),
  );
  offerCommands(() =>
    THEMES.map((name) => ({
      id: `theme.${name}`,
      label: m[`${name}Theme`],
      run: () => (theme.value = name),
    })),
  );
}
