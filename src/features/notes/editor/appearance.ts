import { preference } from '#services/preferences.svelte.ts';

export const FONTS = {
  serif: 'var(--font-text)',
  sans: 'var(--font-ui)',
  mono: "ui-monospace, 'Noto Serif Hebrew', monospace",
};

export const appearance = preference('notes.appearance', {
  font: 'serif' as keyof typeof FONTS,
  size: '18',
  spacing: '1.6',
  checksSpelling: true,
});
