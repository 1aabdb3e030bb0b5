import { makeAddress } from '#services/addresses.ts';
import type { Screen, SectionName } from '#services/screens.ts';
import { SCREENS } from './screens.ts';

/** Where each screen and section was left, so that coming back to it finds the same work. */
const addresses = $state<Partial<Record<string, string>>>({});
const screensOfSections = $state<Partial<Record<SectionName, string>>>({});

export function recordVisit({ name, section }: Screen, address: string): void {
  addresses[name] = address;
  if (section) screensOfSections[section] = name;
}

export const addressOfScreen = (name: string): string => addresses[name] || makeAddress(name);

export const addressOfSection = (section: SectionName): string =>
  addressOfScreen(
    screensOfSections[section] ?? SCREENS.find((screen) => screen.section === section)?.name ?? '',
  );
