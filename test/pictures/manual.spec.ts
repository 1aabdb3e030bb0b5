// Takes the manual's pictures anew.
import { writeFileSync } from 'node:fs';
import { open, readyOffline, test } from '../support/app.ts';
import { furnish, show, VIEWS } from '../support/screens.ts';

// prettier-ignore
const PICTURED = [
  'read: word', 'synopsis', 'search', 'concordance', 'els', 'matrix', 'lab', 'numbers', 'notes', 'dialog: table',
  'replace', 'bibliography', 'backup', 'hymns', 'present', 'solfa', 'chant', 'library',
];

test.use({ savesOffline: true, viewport: { width: 1280, height: 800 } });

test('the pictures of docs/', async ({ page }) => {
  const session = await page.context().newCDPSession(page);
  async function take(name) {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(1000);
    const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: 85 });
    writeFileSync(new URL(`../../docs/pictures/${name}.webp`, import.meta.url), data, 'base64');
  }

  const made = await furnish(page);
  await readyOffline(page);
  await page.reload();
  await readyOffline(page);
  for (const name of PICTURED) {
    await show(
      page,
      VIEWS.find((view) => view.name === name),
      made,
    );
    await take(name.replace(/^dialog: |: .*/, ''));
  }
  await open(page, '#/settings');
  await page.getByLabel('Language').selectOption('he');
  await take('settings');
});
