import { strToU8, zipSync, type Zippable } from 'fflate';
import * as v from 'valibot';
import { defineProblems } from '#core/problem.ts';
import type { Service, ServiceItem } from '#core/projector/slides.ts';
import { MAX_ARCHIVE_BYTES, readZip } from '../zip.ts';
import { SERVICE_ENTRY } from './service-sign.ts';

const FORMAT = 1;

export const serviceFileProblems = defineProblems('serviceFileProblems', {
  damaged: () => 'This order of service is damaged.',
  tooLarge: () => 'The files of an exported order of service can be at most 1 GB together.',
  newer: () => 'This order of service was made by a newer Lectern. Please update.',
});

const optionalText = v.optional(v.string());
const slideSchema = v.pipe(
  v.object({
    kind: v.literal('text'),
    label: v.string(),
    versions: v.pipe(
      v.array(
        v.object({ language: v.string(), direction: v.picklist(['ltr', 'rtl', 'auto']), name: optionalText }),
      ),
      v.minLength(1),
    ),
    rows: v.array(
      v.object({
        cells: v.array(v.string()),
        number: optionalText,
        verse: optionalText,
        ref: optionalText,
        style: v.optional(v.picklist(['heading', 'dim'])),
      }),
    ),
    runsOn: v.optional(v.boolean()),
    footer: v.string(),
    step: v.optional(v.number()),
  }),
  v.check(({ rows, versions }) => rows.every(({ cells }) => cells.length === versions.length)),
);
const sourceSchema = v.variant('kind', [
  v.object({ kind: v.literal('passage'), texts: v.array(v.string()), ref: v.string() }),
  v.object({ kind: v.literal('hymn'), hymn: v.string() }),
  v.object({ kind: v.literal('note'), note: v.string(), byParagraph: v.boolean() }),
  v.object({
    kind: v.picklist(['file', 'matrix', 'chart']),
    name: v.string(),
    entry: v.string(),
    type: v.string(),
  }),
]);
const serviceSchema = v.object({
  format: v.number(),
  title: v.string(),
  items: v.array(
    v.object({
      id: v.string(),
      title: v.string(),
      source: sourceSchema,
      carried: v.optional(v.array(slideSchema)),
    }),
  ),
});

/** A zip of the order, with each item's words or file. */
export async function writeService({ title, items }: Pick<Service, 'title' | 'items'>): Promise<Blob> {
  if (
    items.reduce((sum, { source }) => sum + ('blob' in source ? source.blob.size : 0), 0) >
    MAX_ARCHIVE_BYTES * 0.95
  )
    throw serviceFileProblems.tooLarge();
  const files: Zippable = {};
  const listed = [];
  for (const [index, item] of items.entries()) {
    if (!('blob' in item.source)) {
      listed.push(item);
      continue;
    }
    const { blob, ...source } = item.source;
    const entry = `files/${index + 1}`;
    files[entry] = new Uint8Array(await blob.arrayBuffer());
    listed.push({ ...item, source: { ...source, entry, type: blob.type } });
  }
  const order = strToU8(JSON.stringify({ format: FORMAT, title, items: listed }));
  return new Blob([zipSync({ [SERVICE_ENTRY]: order, ...files }, { level: 0 })], { type: 'application/zip' });
}

export function readService(bytes: Uint8Array): Pick<Service, 'title' | 'items'> {
  // A video may be larger than any text.
  const files = readZip(bytes, undefined, Infinity);
  let order: unknown;
  try {
    order = JSON.parse(new TextDecoder().decode(files.get(SERVICE_ENTRY)));
  } catch {
    throw serviceFileProblems.damaged();
  }
  if (v.is(v.object({ format: v.pipe(v.number(), v.gtValue(FORMAT)) }), order))
    throw serviceFileProblems.newer();
  const { success, output } = v.safeParse(serviceSchema, order);
  if (!success || new Set(output.items.map(({ id }) => id)).size < output.items.length)
    throw serviceFileProblems.damaged();
  const items = output.items.map(({ source, ...item }): ServiceItem => {
    if (!('entry' in source)) return { ...item, source };
    const file = files.get(source.entry);
    if (!file) throw serviceFileProblems.damaged();
    return {
      ...item,
      source: { kind: source.kind, name: source.name, blob: new Blob([file], { type: source.type }) },
    };
  });
  return { title: output.title, items };
}
