import { existsSync } from 'node:fs';
import { canInstallDebianPackages, findOnPath, installDebianPackages, run } from './run.js';

// The headless shell starts a page in half the time of the full browser.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

const onPath = () => NAMES.map(findOnPath).find(Boolean);

/** The Chromium to test in: from the CHROMIUM_PATH setting, from the path, or newly installed. */
export async function findChromium() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM_PATH names ${chosen}, which does not exist.`);
  const { chromium } = await import('@playwright/test');
  const downloaded = chromium.executablePath();
  const present = chosen || onPath() || (existsSync(downloaded) && downloaded);
  if (present) return present;

  if (canInstallDebianPackages()) {
    try {
      installDebianPackages(['chromium-headless-shell', 'fonts-liberation']);
      const installed = onPath();
      if (installed) return installed;
    } catch {
      console.error('The system has no Chromium package; trying Playwright’s download.');
    }
  }
  run('playwright', ['install', 'chromium']);
  return downloaded;
}
