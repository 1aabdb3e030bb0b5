/** The `npm run` tasks. Each works in a fresh clone: it first installs and builds whatever is missing. */
import { findChromium } from './chromium.js';
import { prepareOtherBrowsers } from './other-browsers.js';
import { buildApp, prepareSource } from './prepare.js';
import { run, runTogether } from './run.js';

const [name, ...args] = process.argv.slice(2);

/** @param {string} project */
async function inBrowser(project) {
  buildApp();
  run('playwright', ['test', `--project=${project}*`, ...args], { CHROMIUM_PATH: await findChromium() });
}

async function check() {
  prepareSource();
  await runTogether([
    ['prettier', '--check', '--cache', '--log-level', 'warn', '.'],
    ['depcruise', 'src', 'workers', 'corpora'],
    ['svelte-check', '--fail-on-warnings', '--output', 'human'],
    ['eslint', '--max-warnings', '0', '.'],
  ]);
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
  pictures: () => inBrowser('pictures'),
  bench: () => inBrowser('bench'),
  browsers() {
    const FIREFOX_PATH = prepareOtherBrowsers();
    buildApp();
    run('playwright', ['test', '--config=test/browsers', ...args], { FIREFOX_PATH });
  },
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
    await check();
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
