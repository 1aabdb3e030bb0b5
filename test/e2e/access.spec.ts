import { expectAccessible } from '../support/access.ts';
import { expect, open, test } from '../support/app.ts';

const SCREENS = {
  '#/read/Ps.23.1?texts=kjv,wlc': 'my shepherd',
  '#/els?text=koren&range=Gen&word=תורה&min=48&max=51&row=0': 'Open in the matrix',
  '#/matrix?text=koren&mark=תורה,5,50&at=5': 'Genesis 1:1',
  '#/settings': 'Texts and credits',
};

for (const [width, colorScheme] of [
  [390, 'dark'],
  [1440, 'light'],
]) {
  test(`screens are accessible at ${width} px, ${colorScheme}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 850 });
    await page.emulateMedia({ colorScheme });
    for (const [address, text] of Object.entries(SCREENS)) {
      await open(page, address);
      await expect(page.getByText(text).first()).toBeVisible();
      await expectAccessible(page);
    }
  });
}
