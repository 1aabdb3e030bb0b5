import { preference } from '#services/preferences.svelte.ts';

export const FONTS = {
  serif: 'var(--font-text)',
  sans: 'var(--font-ui)',
  mono: "ui-monospace, 'Noto Serif Hebrew', monospace",
};

interface Appearance {
  font: keyof typeof FONTS;
  size: string;
  spacing: string;
  checksSpelling: boolean;
}

export const appearance = preference<Appearance>('notes.appearance', {
  font: 'serif',
  size: '18',
  spacing: '1.6',
  checksSpelling: true,
});
