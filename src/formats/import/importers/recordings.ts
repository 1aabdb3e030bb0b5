import { baseName, bookFolder, mediaKind, stemOf } from '../../hymns/file-kinds.ts';
import { chapterOfName, type RecordingParcel } from '../../recordings.ts';
import type { Importer, SourceFile } from '../types.ts';

const placeOf = ({ name }: SourceFile): string => `${bookFolder(name)}/${stemOf(name)}`;

export const importer: Importer = {
  format: 'Recorded reading',
  order: 5,
  async gather(files) {
    // Sound that has words or a score of the same name belongs to a hymn.
    const others = new Set(files.filter((file) => mediaKind(file) !== 'audio').map(placeOf));
    const sounds = files.filter(
      (file) =>
        mediaKind(file) === 'audio' && !others.has(placeOf(file)) && !/(^|\/)musique\//i.test(file.name),
    );
    const chapters = await Promise.all(sounds.map(({ name }) => chapterOfName(stemOf(name))));
    return sounds.filter((_, index) => chapters[index]).map((file) => [file]);
  },
  async read([{ name, bytes }]): Promise<RecordingParcel[]> {
    const { fingerprint } = await import('../../hymns/fingerprint.ts');
    const chapter = await chapterOfName(stemOf(name));
    return chapter
      ? [
          {
            kind: 'recording',
            title: baseName(name),
            ...chapter,
            folders: name.split('/').slice(0, -1),
            bytes,
            file: fingerprint(bytes),
          },
        ]
      : [];
  },
};
