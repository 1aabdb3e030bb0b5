// What the benchmarks share. Each prints its figures, and fails if a target is missed.
import { build } from 'vite';
import { test as base, expect } from './app.ts';
import { slowDown, SLOWDOWN } from './slowdown.ts';

/** The targets are for a machine at full speed, so a slowed run only prints. It skips the longest rivals too. */
export const isSlowed = SLOWDOWN > 1;

export const test = base.extend({
  slowdown: [
    async ({ browser }, use) => {
      const end = isSlowed ? await slowDown(browser) : undefined;
      await use();
      await end?.();
    },
    { scope: 'worker', auto: true },
  ],
});

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const show = (value) => value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 2 : 0 });

/** Prints a figure. With `{ atLeast }` or `{ atMost }`, it is a target too. */
export function report(name, value, unit = '', { atLeast, atMost } = {}) {
  const target =
    atLeast === undefined ? atMost !== undefined && `at most ${show(atMost)}` : `at least ${show(atLeast)}`;
  console.log(`  ${name}: ${show(value)} ${unit}${target ? ` (target: ${target})` : ''}`);
  if (isSlowed) return;
  if (atLeast !== undefined) expect.soft(value, name).toBeGreaterThanOrEqual(atLeast);
  if (atMost !== undefined) expect.soft(value, name).toBeLessThanOrEqual(atMost);
}

/** Bundles a module of the project, and puts its exports on the page as `window[name]`. */
export async function inject(page, entry, name) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    build: { write: false, minify: false, lib: { entry, name, formats: ['iife'] } },
  });
  await page.evaluate(`(() => { ${output[0].code}\nwindow.${name} = ${name}; })()`);
}

/** The durations of the page's tasks over 50 ms while `action` runs. */
export async function longTasks(page, action) {
  await page.evaluate(() => {
    window.longTasks = [];
    window.longTaskObserver = new PerformanceObserver((list) => window.longTasks.push(...list.getEntries()));
    window.longTaskObserver.observe({ type: 'longtask' });
  });
  await action();
  return page.evaluate(async () => {
    await new Promise((settled) => setTimeout(settled, 200));
    window.longTaskObserver.disconnect();
    return window.longTasks.map((task) => task.duration);
  });
}

async function bytesInUse(send) {
  await send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await send('Runtime.getHeapUsage');
  // The heap's figures leave out WebAssembly memories.
  const prototype = await send('Runtime.evaluate', { expression: 'WebAssembly.Memory.prototype' });
  const { objects } = await send('Runtime.queryObjects', { prototypeObjectId: prototype.result.objectId });
  const { result } = await send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration:
      'function () { return this.reduce((sum, memory) => sum + memory.buffer.byteLength, 0) }',
  });
  return usedSize + backingStorageSize + result.value;
}

/** A way to send DevTools commands to each of the page's workers. */
async function attachToWorkers(session) {
  const targets = [];
  const answers = new Map();
  session.on('Target.attachedToTarget', (target) => targets.push(target));
  session.on('Target.receivedMessageFromTarget', ({ message }) => {
    const { id, result } = JSON.parse(message);
    answers.get(id)?.answered(result);
  });
  // A worker that has ended answers nothing, and holds nothing.
  const NOTHING = { usedSize: 0, backingStorageSize: 0 };
  session.on('Target.detachedFromTarget', ({ sessionId }) => {
    for (const asked of answers.values()) if (asked.sessionId === sessionId) asked.answered(NOTHING);
  });
  await session.send('Target.setAutoAttach', {
    autoAttach: true,
    waitForDebuggerOnStart: false,
    flatten: false,
  });
  return targets
    .filter(({ targetInfo }) => targetInfo.type === 'worker')
    .map(({ sessionId, targetInfo: { url } }) => ({
      url,
      send: (method, params) =>
        new Promise((answered) => {
          const id = answers.size + 1;
          answers.set(id, { sessionId, answered });
          session
            .send('Target.sendMessageToTarget', {
              sessionId,
              message: JSON.stringify({ id, method, params }),
            })
            .catch(() => answered(NOTHING));
        }),
    }));
}

/** Heap, buffers and WebAssembly memory in MB, of the page and each of its workers, by the DevTools protocol. */
export async function memoryInUse(page) {
  const session = await page.context().newCDPSession(page);
  const workers = [];
  for (const { url, send } of await attachToWorkers(session))
    workers.push({ url, megabytes: (await bytesInUse(send)) / 1e6 });
  const megabytes = (await bytesInUse((method, params) => session.send(method, params))) / 1e6;
  await session.detach();
  return { page: megabytes, workers };
}

/** The most heap and buffers in MB, garbage included, that a running worker of that name holds during `action`. */
export async function peakWorkerMemory(page, name, action) {
  const session = await page.context().newCDPSession(page);
  const workers = (await attachToWorkers(session)).filter(({ url }) => url.includes(name));
  expect(workers.length).toBeGreaterThan(0);
  for (const { send } of workers) await send('HeapProfiler.collectGarbage');
  let peak = 0;
  const sample = () =>
    workers.map(async ({ send }) => {
      const { usedSize, backingStorageSize } = await send('Runtime.getHeapUsage');
      peak = Math.max(peak, usedSize + backingStorageSize);
    });
  const sampler = setInterval(sample, 20);
  await action().finally(() => clearInterval(sampler));
  await session.detach();
  expect(peak).toBeGreaterThan(0);
  return peak / 1e6;
}
