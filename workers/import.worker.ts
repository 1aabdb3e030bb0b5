import { readFiles, type ReadOptions } from '#formats/import/read-files.ts';
import type { GivenFile } from '#formats/import/sources.ts';
import { isTextParcel, type Importer, type Reading } from '#formats/import/types.ts';
import { expose, transfer } from './bridge.ts';

/** A new format needs no entry here. */
const importers = import.meta.glob<Importer>('../src/formats/import/importers/*.ts', {
  eager: true,
  import: 'importer',
});

const api = {
  /** Loads what every reader of a Bible needs. */
  async prepare(): Promise<void> {
    await Promise.all([import('#formats/bible/bible-composer.ts'), import('#formats/import/pack-bible.ts')]);
  },

  async read(
    files: GivenFile[],
    corrections: ReadOptions['corrections'],
    onProgress: (fraction: number) => void,
  ): Promise<Reading[]> {
    const readings = await readFiles(files, Object.values(importers), { corrections, onProgress });
    const parts = readings.flatMap(({ parcels }) =>
      parcels.filter(isTextParcel).flatMap((parcel) => [...parcel.parts.values()]),
    );
    return transfer(readings, [...new Set(parts.map(({ buffer }) => buffer))]);
  },
};

export type ImportApi = typeof api;
expose(api);
