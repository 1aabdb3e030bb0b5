import { button, expect, open, test, writesEnded } from '../support/app.ts';
import { append, editor, openNew } from '../support/note-pages.ts';

const guide = (page) => page.getByRole('region', { name: 'A short guide' });

test('the guide opens on a first visit, walks the sections, stays dismissed and can be recalled', async ({
  page,
  context,
}) => {
  const linked = await context.newPage();
  await open(linked, '#/read/John.3.16');
  await open(page);
  await button(guide(page), 'Show me around').click();
  await expect(guide(linked)).toHaveCount(0);
  for (const screen of ['search', 'els', 'notes', 'hymns', 'library']) {
    await button(guide(page), 'Next').click();
    await expect(page).toHaveURL(new RegExp(`#/${screen}`));
  }
  await button(guide(page), 'Done').click();
  await expect(guide(page)).toHaveCount(0);
  await writesEnded(page);

  await open(page);
  await expect(page.getByText('In the beginning')).toBeVisible();
  await button(page, 'Help').click();
  await expect(page.getByRole('dialog').locator('article p').first()).toBeVisible();
  await expect(guide(page)).toHaveCount(0);
  await button(page, 'Show the guide').click();
  await expect(guide(page)).toContainText('Welcome to Lectern');
});

test('F1 opens the manual at the screen’s page, follows its links, and lists the keys', async ({ page }) => {
  await open(page, '#/search');
  await page.getByLabel('Search for').press('F1');
  const help = page.getByRole('dialog', { name: 'Help' });
  const choice = help.getByLabel('Page of the manual');
  await expect(choice).toHaveValue('search');
  await expect(help.getByRole('heading', { name: 'Queries' })).toBeVisible();
  await choice.selectOption('architecture');
  await help.getByRole('link', { name: 'Formats', exact: true }).click();
  await expect(choice).toHaveValue('formats');
  await expect(help.getByRole('heading', { name: 'Adding a format' })).toBeInViewport();
  await expect(page).toHaveURL(/#\/search/);
  await button(help, 'Keyboard shortcuts').click();
  await expect(help.getByRole('button', { name: /Go to the top box/ })).toContainText('Ctrl K');

  await page.keyboard.press('Escape');
  await openNew(page, 'Sermon', 'Begun');
  await append(page, ' again');
  await page.keyboard.press('Control+z');
  await expect(editor(page)).toHaveText('Begun');
  await page.keyboard.press('Control+Shift+z');
  await expect(editor(page)).toHaveText('Begun again');
  await page.keyboard.press('F1');
  await button(help, 'Keyboard shortcuts').click();
  await expect(help.getByRole('button', { name: /^Redo/ })).toContainText('Ctrl Shift Z');
});
