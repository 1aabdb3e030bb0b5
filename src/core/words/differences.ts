import { diffArrays } from 'diff';
import { fold } from '../text/fold.ts';
import type { Token } from '../text/types.ts';

/** Editions differ in whether they print the qamats qatan and the holam haser apart, which is no variant. */
const pointed = ({ text }: Token): string =>
  fold(text.replace(/\u05c7/g, '\u05b8').replace(/\u05ba/g, '\u05b9'), {
    keepPoints: true,
    keepAccents: !/[א-ת]/.test(text),
  });

/** The words of each edition that the other lacks at that place. */
export function differingWords<Word extends Token>(
  ours: Word[],
  theirs: Word[],
  by: 'letters' | 'points',
): [Word[], Word[]] {
  const key = by === 'points' ? pointed : ({ form }: Token): string => form;
  const differing: [Word[], Word[]] = [[], []];
  let [ourAt, theirAt] = [0, 0];
  for (const { added, removed, count } of diffArrays(ours.map(key), theirs.map(key))) {
    if (removed) differing[0].push(...ours.slice(ourAt, ourAt + count));
    if (added) differing[1].push(...theirs.slice(theirAt, theirAt + count));
    if (!added) ourAt += count;
    if (!removed) theirAt += count;
  }
  return differing;
}
