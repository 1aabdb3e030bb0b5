import { defineConfig } from '@playwright/test';

/** These start first, so that no worker is left to finish one alone. */
const LONG = ['journeys.spec.ts', 'screens.spec.ts', 'updates.spec.ts'];

export default defineConfig({
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 2,
  use: {
    actionTimeout: 20_000,
    locale: 'en-US',
    viewport: { width: 1280, height: 800 },
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      args: ['--disable-quic', '--disable-gpu'],
      slowMo: Number(process.env.SLOW_MO ?? 0),
    },
  },
  projects: [
    { name: 'e2e-long', testDir: 'test/e2e', testMatch: LONG, fullyParallel: true },
    { name: 'e2e', testDir: 'test/e2e', testIgnore: LONG, fullyParallel: true },
    { name: 'pictures', testDir: 'test/pictures', timeout: 240_000 },
    { name: 'bench', testDir: 'test/bench', testMatch: '*.bench.ts', workers: 1, timeout: 1_200_000 },
  ],
});
