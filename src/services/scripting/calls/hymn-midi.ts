import { hymnProblems } from '#formats/hymns/problems.ts';
import { getHymn } from '../../hymns/hymns.ts';
import { midiFile, musicOf } from '../../hymns/music.ts';
import { Arguments } from '../arguments.ts';

/** The tune once through, as it is written. */
export default async function hymnMidi(id: unknown): Promise<Blob> {
  const hymn = await getHymn(new Arguments({ id }).string('id'));
  const music = await musicOf(hymn);
  if (!music) throw hymnProblems.noMusic(hymn.title);
  return midiFile(music.score, hymn.title);
}
