// Slows the whole test browser, as a cheap tablet would. The DevTools throttle would leave workers at full speed.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

export const SLOWDOWN = Number(process.env.SLOWDOWN ?? 1);

/** Lets the browser's processes run for 2 ms, then holds them for as long as the slowdown asks. */
function pace({ group, slowdown, flag }) {
  while (!Atomics.load(flag, 0)) {
    // The browser may take this thread's core as it wakes, so its time counts from before that.
    const start = performance.now();
    process.kill(-group, 'SIGCONT');
    Atomics.wait(flag, 0, 0, 2);
    process.kill(-group, 'SIGSTOP');
    Atomics.wait(flag, 0, 0, (performance.now() - start) * (slowdown - 1));
  }
  process.kill(-group, 'SIGCONT');
}

/** The milliseconds that a worker takes for a fixed sum. */
async function timeSum(browser) {
  const page = await browser.newPage();
  const ms = await page.evaluate(() => {
    const code = `const start = performance.now();
      let sum = 0;
      for (let at = 0; at < 2e8; at++) sum = (sum + at) | 0;
      postMessage([performance.now() - start, sum]);`;
    const worker = new Worker(URL.createObjectURL(new Blob([code])));
    return new Promise((timed) => (worker.onmessage = ({ data }) => timed(data[0])));
  });
  await page.close();
  return ms;
}

const groupOf = (pid) => Number(execFileSync('ps', ['-o', 'pgid=', '-p', String(pid)]));

/** Returns the function that ends it. */
export async function slowDown(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const group = groupOf(processInfo.find(({ type }) => type === 'browser').id);
  if (group <= 1 || group === groupOf(process.pid))
    throw new Error('The browser has no process group of its own.');
  const before = await timeSum(browser);
  const flag = new Int32Array(new SharedArrayBuffer(4));
  const pacer = new Worker(`(${pace})(require('node:worker_threads').workerData)`, {
    eval: true,
    workerData: { group, slowdown: SLOWDOWN, flag },
  });
  const ended = once(pacer, 'exit');
  console.log(`  a worker is slowed ${((await timeSum(browser)) / before).toFixed(1)} times`);
  return () => (Atomics.store(flag, 0, 1), ended);
}
