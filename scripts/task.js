/** The `npm run` tasks. Each works in a fresh clone: it first installs and builds whatever is missing. */
import { findChromium } from './chromium.js';
import { buildApp, prepareSource } from './prepare.js';
import { run } from './run.js';

const [name, ...args] = process.argv.slice(2);

/** @param {string} project */
async function inBrowser(project) {
  buildApp();
  run('playwright', ['test', `--project=${project}`, ...args], { CHROMIUM_PATH: await findChromium() });
}

function check() {
  prepareSource();
  run('prettier', ['--check', '--cache', '--log-level', 'warn', '.']);
  run('depcruise', ['src', 'workers', 'corpora']);
  run('svelte-check', ['--fail-on-warnings', '--output', 'human']);
  run('eslint', ['--max-warnings', '0', '.']);
}

function unit() {
  prepareSource();
  run('vitest', ['run', ...args]);
}

/** @type {Partial<Record<string, () => void | Promise<void>>>} */
const TASKS = {
  build: buildApp,
  check,
  unit,
  e2e: () => inBrowser('e2e'),
  bench: () => inBrowser('bench'),
  async start() {
    buildApp();
    process.argv.splice(2, 1);
    await import('./lectern.js');
  },
  dev() {
    prepareSource();
    run('vite', args);
  },
  async test() {
    check();
    unit();
    await inBrowser('e2e');
  },
};

try {
  const task = TASKS[name];
  if (!task) throw new Error(`There is no task "${name}". Try ${Object.keys(TASKS).join(', ')}.`);
  await task();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
