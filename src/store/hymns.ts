import type { MusicTable } from '#core/music/cantillation-tables.ts';
import type { HymnRow, MediaFile, Recording, Stored } from './tables/hymns.ts';
import { userTable } from './user-database.ts';

export const hymnRows = userTable<HymnRow>('hymns');
export const favouriteRows = userTable<Stored<object>>('favouriteHymns');
export const mediaFiles = userTable<MediaFile>('mediaFiles');
export const recordingRows = userTable<Recording>('recordings');
export const musicTableRows = userTable<Stored<MusicTable>>('musicTables');

/** Deletes those of some media files that no hymn or recording uses. Call it within a transaction. */
export async function releaseMedia(ids: readonly string[]): Promise<void> {
  if (!ids.length) return;
  const used = new Set<string>();
  await hymnRows.each(({ attachments }) => attachments.forEach(({ id }) => used.add(id)));
  await recordingRows.each(({ file }) => used.add(file));
  await mediaFiles.bulkDelete(ids.filter((id) => !used.has(id)));
}
