import { open } from '../support/app.ts';
import { median, report, test } from '../support/bench.ts';
import { psalm } from '../../src/core/hymns/psalter.ts';
import { perform } from '../../src/core/music/performance.ts';
import { readSolfa } from '../../src/core/music/read-solfa.ts';
import { renderInWorklet } from '../support/worklet.ts';

test('four voices render at least 20 times faster than real time', async ({ page }) => {
  await open(page, '#/hymns');
  const { score } = readSolfa(psalm(1, ['']).solfa);
  const performance = perform(score, Array(6).fill({ from: 0, to: score.length }));
  for (const instrument of ['organ', 'piano']) {
    const speeds = [];
    for (let round = 0; round < 3; round++) {
      const { seconds, peak } = await renderInWorklet(page, performance, instrument);
      if (!round) report(`${instrument}, peak level`, peak, '', { atLeast: 0.25, atMost: 0.98 });
      speeds.push(performance.duration / seconds);
    }
    report(`${instrument}, four voices at 48 kHz`, median(speeds), 'times real time', { atLeast: 20 });
  }
});
