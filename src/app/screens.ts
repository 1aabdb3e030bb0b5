import type { Screen } from '#services/screens.ts';

const features = import.meta.glob<Screen[]>('../features/**/screen.ts', { eager: true, import: 'screens' });

/** Every feature's screens. A new folder in features/ needs no entry here. */
export const SCREENS: readonly Screen[] = Object.values(features)
  .flat()
  .sort((a, b) => (a.order ?? 0) - (b.order ?? 0));

export const screenNamed = (name: string): Screen | undefined =>
  SCREENS.find((screen) => screen.name === (name || 'read'));
