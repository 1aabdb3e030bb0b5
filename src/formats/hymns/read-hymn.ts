import { strFromU8 } from 'fflate';
import { makeHymn, usualOrder, type Hymn } from '#core/hymns/hymn.ts';
import { rangesOf } from '#core/hymns/scripture.ts';
import { stanzasOf } from '#core/hymns/underlay.ts';
import { messageOf } from '#core/problem.ts';
import { guessLanguage, languageTagOf } from '#core/text/language.ts';
import { decodeWithWarnings } from '../checked-text.ts';
import type { Bytes } from '../gzip.ts';
import { fingerprint } from './fingerprint.ts';
import type { Parcel, ReadContext, SourceFile } from '../import/types.ts';
import { readMidi } from '../music/midi.ts';
import { readMusicXml } from '../music/music-xml.ts';
import { writeAbc } from '../music/write-abc.ts';
import { readXmlTree, select, textAt, textOf, textsAt, type XmlElement } from '../xml-tree.ts';
import { readAbcHymns } from './abc-hymn.ts';
import { readChordPro } from './chord-pro.ts';
import { baseName, isRtf, mediaKind, songFormat } from './file-kinds.ts';
import type { HymnPlan } from './gather.ts';
import { readOpenLyrics } from './open-lyrics.ts';
import { readOpenSong } from './open-song.ts';
import { readPlainHymn, rtfLines } from './plain-hymn.ts';
import { hymnProblems } from './problems.ts';

export interface HymnParcel extends Parcel {
  kind: 'hymn';
  /** Its id comes from its content, so that importing it again does not double it. */
  hymn: Hymn;
  /** By the ids of its attachments. */
  files: Map<string, Bytes>;
}

function hymnOfMusicXml(root: XmlElement): Hymn {
  const score = readMusicXml(root);
  const makers = (role: RegExp): string[] =>
    select(root, 'identification/creator')
      .filter(({ attributes }) => role.test(attributes.type ?? ''))
      .map((maker) => textOf(maker).trim());
  return makeHymn({
    title: textAt(root, 'work/work-title') || textAt(root, 'movement-title'),
    authors: makers(/lyricist|poet|translator/),
    composers: makers(/composer|arranger/),
    copyright: textsAt(root, 'identification/rights').join(' '),
    stanzas: stanzasOf(score),
    abc: `X:1\n${writeAbc(score)}`,
  });
}

async function unpackMusicXml({ entries }: SourceFile, warn: ReadContext['warn']): Promise<string> {
  const path = /full-path=["']([^"']+)/.exec(
    strFromU8(entries?.get('META-INF/container.xml') ?? new Uint8Array()),
  )?.[1];
  const bytes = entries?.get(path ?? '');
  if (!bytes) throw hymnProblems.nothingToSing();
  const { text, warnings } = await decodeWithWarnings(bytes);
  warnings.forEach(warn);
  return text;
}

async function hymnsOf(file: SourceFile, { decode, warn }: ReadContext): Promise<Hymn[]> {
  const format = songFormat(file);
  if (format === 'abc') return readAbcHymns(decode(file, 'windows-1252'), warn);
  if (format === 'chordpro') return readChordPro(decode(file));
  if (!format) return [readPlainHymn(isRtf(file) ? rtfLines(decode(file)) : decode(file))];
  const root = readXmlTree(format === 'mxl' ? await unpackMusicXml(file, warn) : decode(file));
  if (root.name !== 'song') return [hymnOfMusicXml(root)];
  return select(root, 'properties').length ? readOpenLyrics(root, warn) : [readOpenSong(root, warn)];
}

/** Each fact from the first that has it. */
const merged = (...sources: Partial<Hymn>[]): Hymn =>
  makeHymn(
    Object.fromEntries(
      sources.toReversed().flatMap((source) => Object.entries(source).filter(([, value]) => value.length)),
    ),
  );

async function readWords({ files }: HymnPlan, context: ReadContext): Promise<Hymn[]> {
  const written = files.filter((file) => !mediaKind(file));
  // Of plain words, RTF comes before text.
  const plain = written
    .filter((file) => !songFormat(file))
    .sort((a, b) => Number(isRtf(b)) - Number(isRtf(a)));
  const hymns: Hymn[] = [];
  let failure: unknown;
  for (const file of [...plain.slice(0, 1), ...written.filter(songFormat)]) {
    try {
      const read = await hymnsOf(file, context);
      const fits = hymns.length === 1 && read.length === 1 && !hymns[0].abc !== !read[0].abc;
      if (fits) hymns[0] = read[0].abc ? merged(hymns[0], read[0]) : merged(read[0], hymns[0]);
      else hymns.push(...read);
    } catch (error) {
      failure = error;
      context.warn(hymnProblems.unread(baseName(file.name), messageOf(error)));
    }
  }
  if (failure && !hymns.length && written.length === files.length) throw failure as Error;
  return hymns;
}

export async function readHymn(plan: HymnPlan, context: ReadContext): Promise<HymnParcel[]> {
  const [first = makeHymn(), ...others] = await readWords(plan, context);
  const files = new Map<string, Bytes>();
  for (const file of plan.files) {
    const kind = mediaKind(file);
    if (!kind) continue;
    try {
      if (kind === 'midi') readMidi(file.bytes);
    } catch (error) {
      if (plan.files.length === 1) throw error;
      context.warn(hymnProblems.unread(baseName(file.name), messageOf(error)));
    }
    const id = fingerprint(file.bytes);
    if (!files.has(id)) first.attachments.push({ id, kind, name: baseName(file.name), cues: [] });
    files.set(id, file.bytes);
  }
  for (const { name, bytes } of plan.lists)
    for (const { message } of (await decodeWithWarnings(bytes)).warnings)
      context.warn(hymnProblems.unread(baseName(name), message));
  if (plan.unmatched.length)
    context.warn(hymnProblems.rowsWithoutFiles(plan.unmatched.slice(0, 10).join(', ')));
  const hymns = [first, ...others].filter(
    ({ stanzas, abc, attachments }) => stanzas.length || abc || attachments.length,
  );
  if (!hymns.length) throw hymnProblems.nothingToSing();
  return Promise.all(
    hymns.map(async (read) => {
      const hymn = merged(plan.listed, read, plan.named, {
        title: read.stanzas.at(0)?.lines[0] ?? plan.named.number ?? '',
      });
      const words = hymn.stanzas.flatMap(({ lines }) => lines).join(' ');
      hymn.language =
        languageTagOf(context.corrections.language ?? (hymn.language || undefined)) ??
        guessLanguage(words || hymn.title);
      hymn.ranges = await rangesOf(hymn.scripture, hymn.language);
      if (!hymn.order.length) hymn.order = usualOrder(hymn.stanzas);
      const content = [hymn.book, hymn.number, hymn.title, hymn.stanzas, hymn.order, hymn.abc];
      hymn.id = fingerprint(new TextEncoder().encode(JSON.stringify(content)));
      return {
        kind: 'hymn' as const,
        title: hymn.title,
        hymn,
        files: read === first ? files : new Map<string, Bytes>(),
      };
    }),
  );
}
