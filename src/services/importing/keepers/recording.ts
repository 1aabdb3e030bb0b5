import { formatPoint } from '#core/references/osis.ts';
import type { RecordingParcel } from '#formats/recordings.ts';
import { mediaFiles, recordingRows } from '#store/hymns.ts';
import { makeAddress } from '../../addresses.ts';
import { library } from '../../library.svelte.ts';
import type { Kept } from '../index.ts';

/** It goes with the Bible that one of its folders names, or else the default one. Marks made earlier stay. */
export default async function keepRecording({
  book,
  chapter,
  folders,
  bytes,
  file,
  title: name,
}: RecordingParcel): Promise<Kept> {
  const bibles = library.texts.filter(({ kind }) => kind === 'bible');
  const named = folders.flatMap((folder) =>
    bibles.filter(({ id, abbreviation }) =>
      [id, abbreviation.toLowerCase()].includes(folder.toLowerCase().replace(/\.zip$/, '')),
    ),
  );
  const text = named.at(0) ?? library.defaultText;
  const [id, changedAt] = [`${text.id}/${book}.${chapter}/${file}`, Date.now()];
  await mediaFiles.put({ id: file, blob: new Blob([bytes]), changedAt });
  if (!(await recordingRows.get(id)))
    await recordingRows.put({ id, text: text.id, book, chapter, name, file, marks: {}, changedAt });
  const address = makeAddress('listen', { text: text.id, ref: `${book}.${chapter}` });
  return {
    kind: 'recording',
    id,
    title: `${formatPoint({ book, chapter })} (${text.abbreviation})`,
    address,
  };
}
