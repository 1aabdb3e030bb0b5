import { defineProblems } from '#core/problem.ts';
import { isIntact, type Catalogue, type PackEntry } from '#formats/catalogue.ts';
import type { Bytes } from '#formats/gzip.ts';
import { getPack, putPack } from '#store/pack-cache.ts';

export const downloadProblems = defineProblems('downloadProblems', {
  unreachable: () => 'This text is not on the device yet, and could not be downloaded. Check the connection.',
  garbled: () => 'A text arrived damaged. Please try again.',
});

async function download(file: string, cache: RequestCache): Promise<Bytes> {
  try {
    const response = await fetch(`./packs/${file}`, { cache });
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
  } catch {
    // A refused connection and a cut one mean the same to the user.
  }
  throw downloadProblems.unreachable();
}

let catalogue: Promise<Catalogue> | undefined;

export function loadCatalogue(): Promise<Catalogue> {
  catalogue ??= download('catalogue.json', 'no-cache')
    .then((bytes) => JSON.parse(new TextDecoder().decode(bytes)) as Catalogue)
    .catch((error: unknown) => {
      catalogue = undefined;
      throw error;
    });
  return catalogue;
}

export interface ObtainedPack {
  bytes: Bytes;
  /** False if the device had no room, or no storage. The bytes can still be used. */
  isStored: boolean;
}

async function readOrDownload(entry: PackEntry): Promise<ObtainedPack> {
  const stored = await getPack(entry.file).catch(() => undefined);
  if (stored && isIntact(stored, entry)) return { bytes: stored, isStored: true };
  // The browser's own cache would only hold a second copy, or hand back a damaged one.
  const bytes = await download(entry.file, 'no-store');
  if (!isIntact(bytes, entry)) throw downloadProblems.garbled();
  const isStored = await putPack(entry.file, bytes).then(
    () => true,
    () => false,
  );
  return { bytes, isStored };
}

const underWay = new Map<string, Promise<ObtainedPack>>();

/** The pack from the device, or from the host if it is missing or damaged there. */
export function obtainPack(entry: PackEntry): Promise<ObtainedPack> {
  let pack = underWay.get(entry.file);
  if (!pack)
    underWay.set(entry.file, (pack = readOrDownload(entry).finally(() => underWay.delete(entry.file))));
  return pack;
}

/** `name` is as in the catalogue: `kjv/Gen`, `strongs/hebrew`, `crossrefs/Gen`. */
export async function readPack(name: string): Promise<Bytes> {
  const { packs } = await loadCatalogue();
  return (await obtainPack(packs[name])).bytes;
}

const QUIET_MS = 500;

/** Resolves once a moment has passed with no screen waiting for a pack. */
export async function packsAreIdle(): Promise<void> {
  do {
    await Promise.allSettled(underWay.values());
    await new Promise((resume) => setTimeout(resume, QUIET_MS));
  } while (underWay.size);
}
