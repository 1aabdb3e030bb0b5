import { DERIVED_TABLES } from '#store/backup/units.ts';
import { userDatabase } from '#store/user-database.ts';
import { installation } from '../installation.svelte.ts';
import { lastBackupAt } from './settings.ts';

export const DAY_MS = 86_400_000;
const OLD_AFTER_MS = 14 * DAY_MS;

export interface StorageState {
  used?: number;
  quota?: number;
  isPersistent: boolean;
}

export async function storageState(): Promise<StorageState> {
  if (!('storage' in navigator)) return { isPersistent: false };
  const [{ usage, quota }, isPersistent] = await Promise.all([
    navigator.storage.estimate(),
    navigator.storage.persisted(),
  ]);
  return { used: usage, quota, isPersistent };
}

export const askForPersistence = async (): Promise<boolean> =>
  'storage' in navigator && navigator.storage.persist();

/** Safari, and every browser on an iPhone or iPad, clears a site that is not installed after a week without a visit. */
export const mayBeCleared = (): boolean =>
  navigator.userAgent.includes('Safari') &&
  !/Chrome\/|Chromium|Android/.test(navigator.userAgent) &&
  !installation.isInstalled;

/** A date in the future, left by a wrong clock, counts as old too. */
export const isBackupOld = (): boolean => Math.abs(Date.now() - lastBackupAt.value) > OLD_AFTER_MS;

export async function hasUserData(): Promise<boolean> {
  const tables = userDatabase.tables.filter(({ name }) => !DERIVED_TABLES.includes(name));
  return (await Promise.all(tables.map((table) => table.count()))).some(Boolean);
}
