import { expect, test } from 'vitest';
import { stepAt } from '#core/hymns/cues.ts';
import { stanzaName } from '#services/hymns/stanza-names.ts';

test.each([
  [
    ['', '', '', '', ''],
    [0, 1, 2, 3, 3],
  ],
  [
    ['Organ', '1', 'Refrain', 'Verse 2', 'chorus'],
    [undefined, 0, 1, 2, 3],
  ],
  [
    ['2', '', 'Solo', 'c1', 'v1'],
    [2, 3, 3, 3, 0],
  ],
])('the cue points %j lead to the steps %j', (names, steps) => {
  const cues = names.map((label, index) => ({ label, seconds: 10 * (index + 1) }));
  const at = (seconds) => stepAt(seconds, cues, ['v1', 'c1', 'v2', 'c1'], stanzaName);
  expect([at(9), ...cues.map(({ seconds }) => at(seconds))]).toEqual([undefined, ...steps]);
});
