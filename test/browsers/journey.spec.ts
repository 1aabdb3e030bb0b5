import { ABC } from '../support/hymns.ts';
import { STOPS, visit, work, WORKED } from '../support/tour.ts';
import { expect, test } from './tab.ts';

const TOP_BOX = 'Reference, word, number or command';

test('read, search, ELS, note, reload; then again with the server stopped', async ({ tab }) => {
  await tab.open('#/read');
  await tab.shows('In the beginning');
  await tab.fill(TOP_BOX, 'john 3:16');
  await tab.shows('John 3:16');
  await tab.fill(TOP_BOX, '\n');
  await tab.shows('For God so loved');

  await tab.press('Search');
  await tab.fill('Search for', 'charity');
  await tab.shows('28 hits in 24 verses');

  await tab.press('Letters');
  await tab.fill('Word', 'ywral\n');
  await tab.shows('44,700');

  await tab.press('Notes');
  await tab.press('New note');
  await tab.fill('Text of the note', 'Typed just before the reload');
  await tab.reload();
  await tab.shows('Typed just before the reload');

  await tab.shows('Ready offline', 120_000);
  await tab.stopServer();
  await tab.reload();
  await tab.shows('Typed just before the reload');
  await tab.press('Search');
  await tab.fill('Search for', 'faith hope');
  await tab.shows('in 8 verses');
  expect(await tab.run(work)).toEqual(WORKED);
});

test('every screen opens, and the workers answer', async ({ tab }) => {
  await tab.open('#/settings');
  await tab.shows('Texts and credits');
  await tab.run(() => {
    window.errors = [];
    // A resize that is put off to the next frame is reported as an error, but is none.
    addEventListener(
      'error',
      ({ message }) => /^ResizeObserver loop/.test(message) || window.errors.push(message),
    );
    addEventListener('unhandledrejection', ({ reason }) => window.errors.push(String(reason)));
    addEventListener('securitypolicyviolation', ({ blockedURI }) => window.errors.push(blockedURI));
  });
  expect(await tab.run(work)).toEqual(WORKED);
  for (const stop of STOPS) {
    expect.soft(await tab.run(visit, stop), stop.name).toBe('shown');
    await tab.keepPicture(stop.name);
  }
  expect(await tab.run(() => window.errors)).toEqual([]);
});

test('a hymn is imported and played, a verse projected, and a backup restored', async ({ tab }) => {
  await tab.open('#/hymns');
  await tab.shows('150 hymns');
  await tab.run(async (abc) => {
    const [{ id }] = await window.lectern.importFiles([new File([abc], 'Morning.abc')]);
    location.hash = `#/hymns/${id}`;
  }, ABC);
  await tab.press('Play from stanza 2');
  await expect
    .poll(() => tab.run(() => document.querySelector('[aria-current] .sung')?.textContent ?? ''))
    .toMatch(/run|by|day|and|night/);
  await tab.press('Score');
  await tab.keepPicture('hymn');

  await tab.open('#/present');
  await tab.press('Open projector');
  await expect.poll(tab.countWindows).toBe(2);
  await tab.fill('Quick verse', 'Jn 11:35');
  await tab.press('Show');
  await tab.toWindow(1);
  await tab.shows('Jesus wept');
  await tab.toWindow(0);

  const restored = await tab.run(async () => {
    const { lectern } = window;
    await lectern.notes.create({ title: 'Kept', body: '' });
    const [{ kind }] = await lectern.importFiles([new File([await lectern.backup()], 'backup.zip')]);
    return [kind, ...(await lectern.notes.list()).map(({ title }) => title)];
  });
  expect(restored).toEqual(['backup', 'Kept']);
});

test('what the browser lacks has a fallback or an explanation', async ({ tab }, info) => {
  await tab.open('#/backup');
  await tab.shows('This browser cannot sync through a folder');
  await tab.open('#/files');
  await tab.run(() => {
    HTMLInputElement.prototype.click = function () {
      const chosen = new DataTransfer();
      chosen.items.add(new File(['Words on a disk'], 'a.txt'));
      this.files = chosen.files;
      this.dispatchEvent(new Event('change', { bubbles: true }));
    };
  });
  await tab.press('Open a file…');
  await tab.shows('Words on a disk');

  await tab.open('#/listen?text=wlc&ref=Gen.1');
  await tab.shows('no offline voice');

  await tab.open('#/solfa');
  await tab.press('Keyboard');
  await tab.press('Connect a MIDI keyboard');
  await tab.shows(
    info.project.name === 'webkit' ? 'cannot use a MIDI keyboard' : 'did not allow Lectern to use MIDI',
  );

  await tab.open('#/present');
  await tab.run(() => delete window.Navigator.prototype.wakeLock);
  await tab.press('Open projector');
  await tab.shows('Drag the new window to the projector');
  await tab.shows('cannot keep the screen awake');

  // WebKit's driver can only open a private window.
  const kept = await tab.run((abc) => {
    const files = [new File([abc], 'Morning.abc'), new File(['ID3\0\0\0'], 'Morning.mp3')];
    return window.lectern.importFiles(files).then(
      ([{ kind }]) => kind,
      ({ message }) => message,
    );
  }, ABC);
  expect(kept).toContain(info.project.name === 'webkit' ? 'In a private window' : 'hymn');
});
