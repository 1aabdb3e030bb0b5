import type { Chapter } from '#core/references/resolve.ts';
import { cleanLines, decodeText } from '#formats/encoding.ts';
import { mediaKindOf, stemOf } from '#formats/hymns/file-kinds.ts';
import { hymnProblems } from '#formats/hymns/problems.ts';
import { chapterOfName, readMarks, type VerseMarks } from '#formats/recordings.ts';
import { recordingRows, releaseMedia } from '#store/hymns.ts';
import type { Recording } from '#store/tables/hymns.ts';
import { userDatabase } from '#store/user-database.ts';
import type { JobControl } from '#core/job.ts';
import { Live } from '../live.svelte.ts';
import { orNoRoom } from '../shelf.ts';

export { markedVerses, writeMarks } from '#formats/recordings.ts';
export type { Recording, VerseMarks };

export const recordings = new Live<Recording[]>(() => recordingRows.toArray(), []);

/** The recordings of a chapter, the best first: one with marks, then MP3 before the rest. */
export function ofChapter(all: readonly Recording[], text: string, { book, chapter }: Chapter): Recording[] {
  const worth = ({ marks, name }: Recording): number =>
    Object.keys(marks).length * 2 + Number(/\.mp3$/i.test(name));
  return all
    .filter((one) => one.text === text && one.book === book && one.chapter === chapter)
    .sort((a, b) => worth(b) - worth(a));
}

export const recordingsOf = async (text: string, place: Chapter): Promise<Recording[]> =>
  ofChapter(await recordingRows.where('text').equals(text).toArray(), text, place);

/**
 * Imports a file at a time, since a whole Bible is too large to hold at once. With `place`, the files are of that
 * chapter whatever their names. Returns the names of the files that name no chapter.
 */
export async function addRecordings(
  text: string,
  files: readonly File[],
  control: JobControl,
  place?: Chapter,
): Promise<{ added: number; unmatched: string[] }> {
  const { importFiles } = await import('../importing/index.ts');
  const outcome = { added: 0, unmatched: [] as string[] };
  for (const [index, file] of files.entries()) {
    control.signal?.throwIfAborted();
    const isSound = mediaKindOf(file.name) === 'audio';
    if (place && !isSound) throw hymnProblems.notMedia(file.name);
    const name = place
      ? `${place.book}_${place.chapter}${file.name.slice(file.name.lastIndexOf('.'))}`
      : file.name;
    if (isSound && (await chapterOfName(stemOf(name))))
      outcome.added += (await importFiles([{ name: `${text}/${name}`, blob: file }])).length;
    else if (!name.startsWith('.')) outcome.unmatched.push(name);
    control.onProgress?.((index + 1) / files.length);
  }
  return outcome;
}

export async function saveMarks({ id }: Recording, marks: VerseMarks): Promise<void> {
  await orNoRoom(recordingRows.update(id, { marks, changedAt: Date.now() }));
}

export async function marksOfFile(file: Blob, place: Chapter, lastVerse: number): Promise<VerseMarks> {
  const { text } = await decodeText(new Uint8Array(await file.arrayBuffer()));
  return readMarks(cleanLines(text), place, lastVerse);
}

export const removeRecording = ({ id, file }: Recording): Promise<void> =>
  userDatabase.transaction('rw', userDatabase.tables, async () => {
    await recordingRows.delete(id);
    await releaseMedia([file]);
  });
