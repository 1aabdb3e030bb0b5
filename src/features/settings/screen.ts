import type { Screen } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';

export const settingsScreenMessages = defineMessages('settingsScreen', { label: 'Settings' });

export const screens: Screen[] = [
  {
    name: 'settings',
    manual: 'settings',
    section: 'settings',
    order: 10,
    label: () => settingsScreenMessages.label,
    load: () => import('./Settings.svelte'),
  },
];
