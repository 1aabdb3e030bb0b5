import type { Hymn } from '#core/hymns/hymn.ts';
import type { VerseMarks } from '#formats/recordings.ts';

export const schema = {
  hymns: 'id',
  favouriteHymns: 'id',
  mediaFiles: 'id',
  recordings: 'id, text',
  musicTables: 'id',
};

export type Stored<Row> = Row & { id: string; changedAt: number };
export type HymnRow = Stored<Hymn>;

/** The file of an attachment or a recording. It is kept apart, so that a change of marks does not write it again. */
export type MediaFile = Stored<{ blob: Blob }>;

export type Recording = Stored<{
  /** The id of the text that is read, which numbers the chapter and its verses. */
  text: string;
  book: string;
  chapter: number;
  name: string;
  /** The id of its media file. */
  file: string;
  marks: VerseMarks;
}>;
