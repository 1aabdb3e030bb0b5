import type { Hymn } from '#core/hymns/hymn.ts';
import { roundsOf, sungAt, type Round } from '#core/hymns/singing.ts';
import { playerFor, type Player } from '../sound/player.svelte.ts';
import { hymnAddress } from './hymns.ts';
import { musicOf, type Music } from './music.ts';

export interface Tune {
  music: Music;
  rounds: Round[];
  player: Player;
}

/** Changes when the hymn must be played anew. */
export const tuneKey = ({ id, abc, solfa, order, stanzas, attachments }: Hymn): string =>
  JSON.stringify([id, abc, solfa, order, stanzas, attachments.map((file) => file.id)]);

/** A hymn's music, ready to play, if it has any. */
export async function tuneOf(hymn: Hymn): Promise<Tune | undefined> {
  const { id, title } = hymn;
  const music = await musicOf(hymn);
  if (!music) return undefined;
  const rounds = roundsOf(hymn, music.score);
  const player = playerFor({
    ...{ key: tuneKey(hymn), title, address: hymnAddress(id), score: music.score, passes: rounds },
    describe: (round, beat) => ({ hymn: { id, ...(round < 0 ? {} : sungAt(rounds[round], beat)) } }),
  });
  return { music, rounds, player };
}
