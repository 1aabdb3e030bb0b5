import { defineProblems } from '#core/problem.ts';
import { checksum, isIntact, type Catalogue, type PackEntry } from '#formats/catalogue.ts';
import type { Bytes } from '#formats/gzip.ts';
import { getPack, putPack, removePacksExcept } from '#store/pack-cache.ts';
import { heldLocks, shareLock } from './locks.ts';

export const downloadProblems = defineProblems('downloadProblems', {
  unreachable: () => 'This text is not on the device yet, and could not be downloaded. Check the connection.',
  replaced: () =>
    'This text is not on the device yet, and the site no longer has it. Update Lectern to get it.',
  garbled: () => 'A text arrived damaged. Please try again.',
});

async function download(file: string, cache: RequestCache): Promise<Bytes> {
  let isGone = false;
  try {
    const response = await fetch(`./packs/${file}`, { cache });
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
    isGone = response.status === 404 && file.endsWith('.pack');
  } catch {
    // A refused connection and a cut one mean the same to the user.
  }
  throw isGone ? downloadProblems.replaced() : downloadProblems.unreachable();
}

const parseCatalogue = (bytes: Bytes): Catalogue => JSON.parse(new TextDecoder().decode(bytes)) as Catalogue;

/** Each tab holds a lock that names its catalogue. */
const LOCK_PREFIX = 'lectern-catalogue/';
let ownLock: string | undefined;
/** After a hard reload, the page may be of another version than the one that is stored. */
const cameFromWorker = 'serviceWorker' in navigator && navigator.serviceWorker.controller !== null;

let catalogue: Promise<Catalogue> | undefined;

export function loadCatalogue(): Promise<Catalogue> {
  catalogue ??= download('catalogue.json', 'no-cache')
    .then((bytes) => {
      const parsed = parseCatalogue(bytes);
      shareLock((ownLock = LOCK_PREFIX + checksum(bytes)));
      return parsed;
    })
    .catch((error: unknown) => {
      catalogue = undefined;
      throw error;
    });
  return catalogue;
}

/** The host's catalogue, which may be newer than this tab's. The query takes it past the service worker. */
export const loadHostedCatalogue = async (): Promise<Catalogue> =>
  parseCatalogue(await download('catalogue.json?latest', 'no-store'));

/** Removes the packs that this version does not name, unless another version is open, stored or on its way. */
export async function removeUnusedPacks(): Promise<void> {
  const { packs } = await loadCatalogue();
  if ((await heldLocks()).some((name) => name.startsWith(LOCK_PREFIX) && name !== ownLock)) return;
  if ('serviceWorker' in navigator) {
    const { active, installing, waiting } = (await navigator.serviceWorker.getRegistration()) ?? {};
    if (active && (installing || waiting || !cameFromWorker)) return;
  }
  await removePacksExcept(new Set(Object.values(packs).map(({ file }) => file)));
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
