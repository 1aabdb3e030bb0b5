import { canInstallDebianPackages, findOnPath, installDebianPackages } from './run.js';

const findFirefox = () => process.env.FIREFOX_PATH || findOnPath('firefox-esr') || findOnPath('firefox');

function missingPackages() {
  const found = {
    'firefox-esr': findFirefox(),
    'webkit2gtk-driver': findOnPath('WebKitWebDriver'),
    pulseaudio: findOnPath('pulseaudio'),
    xvfb: findOnPath('Xvfb'),
  };
  return Object.entries(found).flatMap(([name, path]) => (path ? [] : [name]));
}

/** Sees to it that Firefox and WebKitGTK are there, and gives the path of Firefox. */
export function prepareOtherBrowsers() {
  const missing = missingPackages();
  if (missing.length && !canInstallDebianPackages())
    throw new Error(`Some programs are missing. On Debian, run: sudo apt-get install ${missing.join(' ')}`);
  if (missing.length) installDebianPackages(missing);
  return findFirefox() ?? '';
}
