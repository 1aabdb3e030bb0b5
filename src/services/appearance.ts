import { preference } from './preferences.svelte.ts';

export const THEMES = ['system', 'light', 'sepia', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

export const theme = preference<Theme>('theme', 'system');
