import type { JobControl } from '#core/job.ts';
import { proxy } from '#workers/bridge.ts';
import { allEntries } from './dictionaries.ts';
import { library, type Holding } from './library.svelte.ts';
import { shelfPool } from './shelf-pool.ts';

/** A dictionary goes out as text only: an entry a line, its key and its words parted by a tab. */
export async function exportHolding(
  holding: Holding,
  format: 'osis' | 'text',
  control: JobControl = {},
): Promise<Blob> {
  if (holding.kind === 'dictionary') {
    const lines = (await allEntries(holding)).map(
      ({ key, paragraphs }) => `${key}\t${paragraphs.map(({ text }) => text).join(' ')}\n`,
    );
    return new Blob(lines, { type: 'text/plain' });
  }
  const packs = await library.packs(holding);
  const onProgress = proxy((fraction: number) => control.onProgress?.(fraction));
  return shelfPool.run(({ api }) => api.write(holding, packs, format, onProgress), control.signal);
}
