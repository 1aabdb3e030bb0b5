import { strToU8, zipSync, type Zippable } from 'fflate';
import * as v from 'valibot';
import type { Hymn } from '#core/hymns/hymn.ts';
import { defineProblems } from '#core/problem.ts';
import type { Service, ServiceItem } from '#core/projector/slides.ts';
import { decodeUnicode } from '../encoding.ts';
import type { Bytes } from '../gzip.ts';
import type { HymnParcel } from '../hymns/read-hymn.ts';
import { MAX_ARCHIVE_BYTES, readZip } from '../zip.ts';
import { serviceSchema } from './service-schema.ts';
import { SERVICE_ENTRY } from './service-sign.ts';

const FORMAT = 2;

export const serviceFileProblems = defineProblems('serviceFileProblems', {
  damaged: () => 'This order of service is damaged.',
  tooLarge: () => 'The files of an exported order of service can be at most 1 GB together.',
  newer: () => 'This order of service was made by a newer Lectern. Please update.',
});

export interface CarriedHymn {
  hymn: Hymn;
  /** In the order of its attachments. */
  files: Blob[];
}

type Order = Pick<Service, 'title' | 'items'>;

/** A zip of the order, with each item's slides or file, and its hymns with their music. */
export async function writeService({
  title,
  items,
  hymns = [],
}: Order & { hymns?: CarriedHymn[] }): Promise<Blob> {
  const blobs = new Map<string, Blob>();
  const store = <Holder extends { blob: Blob }>({ blob, ...rest }: Holder): object => {
    const entry = `files/${blobs.size + 1}`;
    blobs.set(entry, blob);
    return { ...rest, entry, type: blob.type };
  };
  const order = JSON.stringify({
    format: FORMAT,
    title,
    items: items.map(({ source, carried, ...item }) => ({
      ...item,
      source: 'blob' in source ? store(source) : source,
      carried: carried?.map((slide) => ('blob' in slide ? store(slide) : slide)),
    })),
    hymns: hymns.map(({ hymn, files }) => ({
      ...hymn,
      attachments: hymn.attachments.map((attachment, index) => store({ ...attachment, blob: files[index] })),
    })),
  });
  if ([...blobs.values()].reduce((sum, { size }) => sum + size, 0) > MAX_ARCHIVE_BYTES * 0.95)
    throw serviceFileProblems.tooLarge();
  const files: Zippable = { [SERVICE_ENTRY]: strToU8(order) };
  for (const [entry, blob] of blobs) files[entry] = new Uint8Array(await blob.arrayBuffer());
  return new Blob([zipSync(files, { level: 0 })], { type: 'application/zip' });
}

export function readService(bytes: Uint8Array): Order & { hymns: HymnParcel[] } {
  // A video may be larger than any text.
  const files = readZip(bytes, undefined, Infinity);
  let order: unknown;
  try {
    order = JSON.parse(decodeUnicode(files.get(SERVICE_ENTRY) ?? new Uint8Array()));
  } catch {
    throw serviceFileProblems.damaged();
  }
  if (v.is(v.object({ format: v.pipe(v.number(), v.gtValue(FORMAT)) }), order))
    throw serviceFileProblems.newer();
  const { success, output } = v.safeParse(serviceSchema, order);
  if (!success || new Set(output.items.map(({ id }) => id)).size < output.items.length)
    throw serviceFileProblems.damaged();
  const bytesAt = (entry: string): Bytes => {
    const file = files.get(entry);
    if (!file) throw serviceFileProblems.damaged();
    return file;
  };
  const blobAt = ({ entry, type }: { entry: string; type: string }): Blob =>
    new Blob([bytesAt(entry)], { type });
  const items = output.items.map(({ source, carried, ...item }): ServiceItem => ({
    ...item,
    source: 'entry' in source ? { kind: source.kind, name: source.name, blob: blobAt(source) } : source,
    carried: carried?.map((slide) =>
      'entry' in slide ? { kind: slide.kind, label: slide.label, blob: blobAt(slide) } : slide,
    ),
  }));
  const hymns = output.hymns.map(({ attachments, ...hymn }): HymnParcel => ({
    kind: 'hymn',
    title: hymn.title,
    hymn: { ...hymn, attachments: attachments.map(({ id, name, kind, cues }) => ({ id, name, kind, cues })) },
    files: new Map(attachments.map(({ id, entry }) => [id, bytesAt(entry)])),
  }));
  return { title: output.title, items, hymns };
}
