/** The one way in: any files, told apart by their content and read by the importer that knows them. */
import { messageOf, Problem } from '#core/problem.ts';
import { openingOf } from '../opening.ts';
import { decodingFor, WrongEncoding } from './decoding.ts';
import { importProblems, importWarnings } from './problems.ts';
import { openFile, type GivenFile, type OpenedFile } from './sources.ts';
import type { Corrections, Importer, ReadContext, Reading, SourceFile } from './types.ts';

export interface ReadOptions {
  /** By the name of a reading. Those under `*` apply to every other file. */
  corrections?: Partial<Record<string, Corrections>>;
  onProgress?: (fraction: number) => void;
}

/** What publishers put beside a text in its folder or archive. */
const PACKING_SLIP =
  /\/(read_?me|licen[cs]e|copying|copr|signature|keys|globals)\b[^/]*$|\/locales\.d\/|\/[^/]*\.(css|js|json|asc|vrs|ldml|ini)$/i;

const asProblem = (error: unknown): Problem =>
  error instanceof Problem ? error : importProblems.unexpected(messageOf(error));

const failed = (name: string, error: unknown): Reading => ({
  name,
  format: '',
  parcels: [],
  warnings: [],
  failure: asProblem(error).data,
});

function whyUnread({ bytes, head, entries }: SourceFile): Problem {
  if (bytes[0] === 0x25 && bytes[1] === 0x50) return importProblems.pdf();
  if ((bytes[0] === 0xd0 && bytes[1] === 0xcf) || entries?.has('xl/workbook.xml'))
    return importProblems.officeFile();
  return !bytes.length || (!head.trim() && (head || bytes.length < 4))
    ? importProblems.empty()
    : importProblems.unknownFormat();
}

async function readGroup(
  importer: Importer,
  files: SourceFile[],
  shared: Omit<ReadContext, 'decode' | 'stream' | 'warn'>,
): Promise<Reading> {
  const reading: Reading = { name: files[0].name, format: importer.format, parcels: [], warnings: [] };
  const warn = ({ data }: Problem): void => {
    if (!reading.warnings.some(({ english }) => english === data.english)) reading.warnings.push(data);
  };
  try {
    reading.parcels = await importer.read(files, {
      ...shared,
      ...decodingFor(reading, shared.corrections, warn),
      warn,
    });
  } catch (error) {
    if (error instanceof WrongEncoding) return readGroup(importer, files, shared);
    reading.failure = asProblem(error).data;
  }
  return reading;
}

async function readWhole({ name, blob }: GivenFile, importers: Importer[]): Promise<Reading | undefined> {
  const opening = await openingOf(blob);
  for (const importer of importers) {
    const parcels = await importer.readWhole?.(blob, opening);
    if (parcels) return { name, format: importer.format, parcels, warnings: [] };
  }
  return undefined;
}

/** Never rejects for a bad file: its reading has a `failure`. */
export async function readFiles(
  given: GivenFile[],
  importers: Importer[],
  options: ReadOptions = {},
): Promise<Reading[]> {
  const correctionsOf = (name: string): Corrections =>
    options.corrections?.[name] ?? options.corrections?.['*'] ?? {};
  const readings: Reading[] = [];
  let all: OpenedFile[] = [];
  for (const file of given) {
    try {
      const whole = await readWhole(file, importers);
      if (whole) readings.push(whole);
      else all = all.concat(await openFile(file, correctionsOf, importers));
    } catch (error) {
      readings.push(failed(file.name, error));
    }
  }

  const left = new Set<SourceFile>(
    all.filter(
      ({ name }) => all.length === 1 || correctionsOf(name).asNotes === true || !PACKING_SLIP.test(name),
    ),
  );
  const groups: { importer: Importer; files: SourceFile[] }[] = [];
  for (const importer of importers.toSorted((a, b) => a.order - b.order)) {
    for (const files of left.size
      ? await importer.gather([...left], ({ name }) => correctionsOf(name))
      : []) {
      groups.push({ importer, files });
      for (const file of files) left.delete(file);
    }
  }

  const byName = new Map(all.filter(({ unloaded }) => !unloaded).map((file) => [file.name, file]));
  const sibling: ReadContext['sibling'] = (name) => {
    const file = byName.get(name);
    if (file) left.delete(file);
    return file?.bytes;
  };
  const places = new Map<SourceFile, number>(all.map((file, index) => [file, index]));
  groups.sort((a, b) => (places.get(a.files[0]) ?? 0) - (places.get(b.files[0]) ?? 0));
  for (const [index, { importer, files }] of groups.entries()) {
    let reached = 0;
    const progress = (fraction: number): void =>
      options.onProgress?.((index + (reached = Math.max(reached, fraction * 0.9))) / groups.length);
    readings.push(
      await readGroup(importer, files, { corrections: correctionsOf(files[0].name), sibling, progress }),
    );
  }

  // A stray file in a folder or archive is no reason to refuse the rest.
  const strays = groups.length ? [...left].filter(({ name }) => name.includes('/')) : [];
  const names = strays.slice(0, 10).map(({ name }) => name.slice(name.lastIndexOf('/') + 1));
  if (strays.length)
    readings
      .at(-1)
      ?.warnings.push(importWarnings.skipped(names.join(', ') + (strays.length > 10 ? ', …' : '')).data);
  for (const file of strays) left.delete(file);
  return [...readings, ...Array.from(left, (file) => failed(file.name, whyUnread(file)))];
}
