import { defineConfig } from '@playwright/test';

export default defineConfig({
  timeout: 300_000,
  expect: { timeout: 30_000 },
  outputDir: '../../.cache/browsers',
  reporter: 'list',
  workers: 1,
  projects: [{ name: 'firefox' }, { name: 'webkit' }],
});
