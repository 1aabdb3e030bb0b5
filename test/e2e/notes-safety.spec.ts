import { chromium } from '@playwright/test';
import { button, call, downloaded, expect, neverSaveOffline, open, test } from '../support/app.ts';
import {
  act,
  append,
  backupBytes,
  bodyOf,
  choose,
  editor,
  file,
  openNew,
  restore,
  saved,
  storedText,
  submit,
  titles,
} from '../support/note-pages.ts';

/** While `window.failure` is set, writes of notes throw it. */
const breakWrites = (page, name, times = Infinity) =>
  page.evaluate(
    ([failure, count]) => {
      const { put } = IDBObjectStore.prototype;
      window.failures = count;
      IDBObjectStore.prototype.put = function (...args) {
        if (this.name === 'noteItems' && window.failures-- > 0)
          throw new DOMException('made to fail', failure);
        return put.apply(this, args);
      };
    },
    [name, times],
  );

test('loses nothing to a reload, a dropped connection, a full disk or a stale tab', async ({
  page,
  context,
}) => {
  const id = await openNew(page, 'Sermon', 'start');
  await append(page, ' typed');
  await page.reload();
  await expect(editor(page)).toHaveText('start typed');

  await breakWrites(page, 'UnknownError', 1);
  await append(page, ' again');
  await saved(page);
  expect(await page.evaluate(() => window.failures)).toBeLessThan(0);
  await expect(page.getByText('is not saved')).toBeHidden();

  await breakWrites(page, 'QuotaExceededError');
  await append(page, ' full');
  await expect(page.getByText(/is not saved.*not enough room/)).toBeVisible();
  expect(String((await downloaded(page, button(page, 'Save the text as a file').first())).bytes)).toBe(
    'start typed again full',
  );
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await expect(editor(page)).toHaveText('start typed again full');

  // This tab hears nothing of the other.
  const stale = await context.newPage();
  await stale.addInitScript(() =>
    Object.defineProperty(BroadcastChannel.prototype, 'onmessage', { set() {} }),
  );
  await open(stale, `#/notes/${id}`);
  await expect(editor(stale)).toHaveText('start typed again full');
  await append(page, '\nfrom A');
  await saved(page);
  await expect(editor(stale)).not.toContainText('from A');
  await append(stale, '\nfrom B');
  await stale.close();
  await expect
    .poll(async () => (await bodyOf(page, id)).split('\n').sort())
    .toEqual(['from A', 'from B', 'start typed again full']);
  await expect(editor(page)).toContainText('from B');
});

test('stores nothing readable of an encrypted notebook, and a new password opens its backup elsewhere', async ({
  page,
  otherDevice,
}) => {
  const SECRETS = ['Xtitle', 'Xold', 'Xbody', 'Xtag', 'Xname', 'Xbytes', 'John.3.16'];
  const readable = async () => {
    const stored = await storedText(page);
    return [...SECRETS, 'Xdraft', 'Xcontrol'].filter((word) => stored.includes(word));
  };
  await open(page, '#/notes');
  await call(page, 'notes.create', { title: 'Open', body: 'Xcontrol' });
  await button(page, 'New notebook…').click();
  await submit(page, { Name: 'Pastoral' });
  await button(page, 'New note').click();
  await page.getByLabel('Title', { exact: true }).fill('Xtitle');
  await page.getByLabel('Tags', { exact: true }).fill('Xtag');
  await editor(page).fill('Xold '.repeat(30));
  await saved(page);
  await editor(page).fill('Xbody John 3:16 ');
  await choose(page, button(page, 'Attach a file or picture'), file('Xname.txt', 'Xbytes'));
  await expect.poll(readable).toEqual([...SECRETS, 'Xcontrol']);

  await act(page, 'Pastoral', 'Encrypt…');
  await expect(page.getByText('A lost password cannot be recovered')).toBeVisible();
  await submit(page, { 'New password': 'first', 'The same again': 'first' });
  await breakWrites(page, 'QuotaExceededError');
  await append(page, 'Xdraft');
  await expect(page.getByText('is not saved')).toBeVisible();
  expect(await storedText(page)).toContain('lectern-draft');
  expect(await readable()).toEqual(['Xcontrol']);
  await page.evaluate(() => (window.failures = 0));
  await act(page, 'Pastoral', 'Change the password…');
  await submit(page, { 'Present password': 'first', 'New password': 'second', 'The same again': 'second' });
  await button(page, 'Lock now').click();
  await expect(page.getByText('This is encrypted')).toBeVisible();
  expect(await page.content()).not.toMatch(/Xtitle|Xbody|Xtag/);
  expect(await readable()).toEqual(['Xcontrol']);

  const elsewhere = await otherDevice({ hasClock: true });
  await open(elsewhere, '#/backup');
  await restore(elsewhere, await backupBytes(page));
  await open(elsewhere, new URL(page.url()).hash.replace(/\?.*/, ''));
  const storedNotes = async () => (await storedText(elsewhere)).match(/ id \w+ writer \w+/g);
  const before = await storedNotes();
  await elsewhere.getByLabel('Password').fill('first');
  await button(elsewhere, 'Unlock').click();
  await expect(elsewhere.getByText('That password is wrong')).toBeVisible();
  expect([before.length > 3, await storedNotes()]).toEqual([true, before]);
  await elsewhere.getByLabel('Password').fill('second');
  await button(elsewhere, 'Unlock').click();
  await expect(editor(elsewhere)).toContainText(/Xbody.*Xdraft/s);
  await act(elsewhere, 'Xtitle', 'Attachments');
  expect(String((await downloaded(elsewhere, button(elsewhere, 'Xname.txt'))).bytes)).toBe('Xbytes');
  await act(elsewhere, 'Xtitle', 'Earlier versions');
  await expect(elsewhere.getByRole('dialog')).toContainText('Xold');
  await elsewhere.clock.fastForward('11:00');
  await expect(elsewhere.getByText('This is encrypted')).toBeVisible();
  await expect(elsewhere.getByRole('dialog')).toBeHidden();
});

test('leaves whole data when the browser is killed while typing or restoring', async ({
  page: source,
  baseURL,
  launchOptions,
}, info) => {
  await open(source, '#/backup');
  await source.evaluate(() => {
    const files = Array.from({ length: 200 }, (_, index) => new File([`Note ${index}`], `${index}.md`));
    return window.lectern.importFiles(files, { asNotes: true });
  });
  const backup = await backupBytes(source);

  async function launch() {
    const context = await chromium.launchPersistentContext(info.outputPath('profile'), {
      ...launchOptions,
      baseURL,
      serviceWorkers: 'block',
    });
    await neverSaveOffline(context);
    const { processInfo } = await (
      await context.browser().newBrowserCDPSession()
    ).send('SystemInfo.getProcessInfo');
    const closed = new Promise((resolve) => context.on('close', resolve));
    const kill = () => (
      process.kill(processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL'),
      closed
    );
    return { page: context.pages()[0], kill };
  }

  let { page, kill } = await launch();
  const id = await openNew(page, 'Sermon');
  await append(page, 'Saved words.');
  await saved(page);
  await page.keyboard.type(' Last words');
  await kill();

  ({ page, kill } = await launch());
  await open(page, '#/backup');
  const body = await bodyOf(page, id);
  expect([body.startsWith('Saved words.'), 'Saved words. Last words'.startsWith(body)]).toEqual([true, true]);
  // The page stands still for a while after half of the notes have been written.
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    let count = 0;
    IDBObjectStore.prototype.put = function (...args) {
      const request = put.apply(this, args);
      if (this.name !== 'noteItems' || ++count !== 100) return request;
      request.addEventListener('success', () => {
        console.log('halfway');
        for (const end = Date.now() + 5000; Date.now() < end;);
      });
      return request;
    };
  });
  const halfway = page.waitForEvent('console', (message) => message.text() === 'halfway');
  restore(page, backup).catch(() => undefined);
  await halfway;
  await kill();

  ({ page } = await launch());
  await open(page, '#/backup');
  expect(await titles(page)).toEqual(['Sermon']);
  await restore(page, backup);
  expect(await titles(page)).toHaveLength(201);
  await page.context().close();
});
