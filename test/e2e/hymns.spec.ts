import tone from '@tonejs/midi';
import { expectAccessible } from '../support/access.ts';
import { button, call, downloaded, expect, open, sightings, test, writesEnded } from '../support/app.ts';
import { LINGERING_ABC as ABC, STANZAS } from '../support/hymns.ts';
import { pitchOf, wave } from '../support/sound.ts';
import { renderInWorklet } from '../support/worklet.ts';

const tracksOf = (bytes) => new tone.Midi(bytes).tracks.map(({ notes }) => notes.map(({ midi }) => midi));
const importFiles = (page, files) =>
  page.evaluate(
    (files) =>
      window.lectern.importFiles(Object.entries(files).map(([name, text]) => new File([text], name))),
    files,
  );

async function choose(page, name, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, name).click()]);
  await chooser.setFiles(Object.entries(files).map(([name, buffer]) => ({ name, buffer, mimeType: '' })));
}

test('a hymn is imported, found, played, followed and exported', async ({ page, baseURL }) => {
  const foreign = [];
  page.on(
    'request',
    (request) => !request.url().includes(new URL(baseURL).host) && foreign.push(request.url()),
  );
  await open(page, '#/hymns');
  await expect(page.getByText('150 hymns')).toBeVisible();
  await page.goto('./#/hymns?verse=Ps.23.2');
  await expect(page.getByText('1 hymn', { exact: true })).toBeVisible();
  const [{ id, kind }] = await importFiles(page, { 'Morning.abc': ABC, 'Morning.mp3': '\0\0\0\0not sound' });
  await expect(page.getByText('2 hymns')).toBeVisible();
  await page.goto('./#/hymns');
  await importFiles(page, { 'again.abc': ABC });
  expect([kind, await call(page, 'hymn', id)]).toEqual([
    'hymn',
    { title: 'Morning', stanzas: STANZAS, order: ['v1', 'c', 'v2', 'c'] },
  ]);
  const bytes = await page.evaluate(
    async (id) => [...new Uint8Array(await (await window.lectern.hymnMidi(id)).arrayBuffer())],
    id,
  );
  expect(tracksOf(bytes).map(([first]) => first)).toEqual([67, 55]);
  await expect(call(page, 'hymn', 'nothing')).rejects.toThrow('There is no hymn');

  await page.getByLabel('Words, title or number').fill('cafe light');
  await button(page, 'Favourite: Morning').click();
  await expectAccessible(page);
  await page.goto('./#/hymns?verse=Ps.23.2');
  await expect(page.getByText('2 hymns')).toBeVisible();
  await button(page, 'Favourites').click();
  await expect(page.getByText('1 hymn', { exact: true })).toBeVisible();
  await page.getByRole('link', { name: /Morning has/ }).click();
  await expect(page.getByRole('alert')).toContainText('Morning.mp3 cannot be played');

  const sung = await sightings(page, '[aria-current] .sung');
  await button(page, 'Play from stanza 2').click();
  await expect.poll(sung).toMatch(/run|by|day|and|night/);
  await button(page, 'Score').click();
  await expect(page.locator('.score .lit')).toHaveCount(2);
  await button(page, 'Pause').click();
  await expectAccessible(page);
  await page.getByText('Tempo, key and voices').click();
  await page.getByLabel(/^Transpose/).fill('2');
  await page.getByText('Print and export').click();
  expect(tracksOf((await downloaded(page, button(page, 'Export MIDI'))).bytes)[0][0]).toBe(69);
  expect(foreign).toEqual([]);

  const sounds = [{ time: 0, duration: 0.4, pitch: 64, voice: 0 }];
  const { samples } = await renderInWorklet(page, { sounds, duration: 0.5 }, 'organ', 12_000);
  expect(pitchOf(Float32Array.from(samples))).toBeCloseTo(64, 1);
});

test('a hymn is written, given a tune in sol-fa, and its book is played through and studied', async ({
  page,
}) => {
  await open(page, '#/hymns/new');
  await page.getByLabel('Title').fill('<b>First</b>');
  await page.getByLabel('Words').fill('one bell\ntwo bells\n\nRefrain\nring out');
  await page.getByText('Book, authors, tune and scripture').click();
  await page.getByLabel('Book', { exact: true }).fill('Bells');
  await button(page, 'Save').click();
  await expect(page.getByRole('heading', { name: '<b>First</b>' })).toBeVisible();
  await expect(page.getByText('ring out')).toBeVisible();

  await page.goto(page.url().replace('hymns/', 'solfa?hymn='));
  await expect(page.getByRole('heading', { name: '<b>First</b>' })).toBeVisible();
  const field = page.getByLabel('Tonic sol-fa');
  await field.fill('Time: 2/4\nS: |d :r :m |');
  await page.getByRole('button', { name: /bar 1: the beats add up to 3, not 2/ }).click();
  expect(
    await field.evaluate(({ value, selectionStart, selectionEnd }) =>
      value.slice(selectionStart, selectionEnd),
    ),
  ).toBe('d :r :m ');
  await field.fill('Time: 2/4\nTempo: 240\nS: |d');
  await page.getByText('Keyboard', { exact: true }).click();
  await button(page, 'E4').click();
  await button(page, 'G4').click();
  await expect(field).toHaveValue(/\|d :m \|s$/);
  await expectAccessible(page);
  await page.getByRole('button', { name: /^Save as the score/ }).click();
  await expect(button(page, 'Score')).toBeVisible();

  await importFiles(page, { 'b.abc': ABC.replace('T:Morning', 'T:Morning\nB:Bells') });
  await page.goto('./#/hymns?book=Bells');
  await page.getByRole('link', { name: 'Play this list' }).click();
  await expect(page.getByRole('heading', { name: 'Morning' })).toBeVisible();
  await button(page, 'Pause').click();
  await page.getByRole('link', { name: 'All hymns' }).click();
  await button(page, 'Concordance of this book').click();
  await expect(page).toHaveURL(/concordance/);
  const { id } = (await call(page, 'texts')).find(({ title }) => title === 'Bells');
  expect((await call(page, 'search', { text: id, query: 'rivers' })).total).toBe(1);
});

test('readings: a recording is attached and marked, and the reader follows it', async ({ page }) => {
  await open(page, '#/listen?text=kjv&ref=Ps.117');
  await page.getByText('Recordings of this text').click();
  await choose(page, 'Add files', { 'psa_117.wav': wave(60), 'other.wav': wave(1) });
  await expect(page.getByText(/1 recording was added.\s+These.*other.wav/)).toBeVisible();
  await page.getByRole('link', { name: 'Mark the verses' }).click();
  await expect(page.getByRole('slider', { name: /Start of this verse/ })).toBeVisible();
  await button(page, 'Verse 1 begins').click();
  await page.locator('audio').evaluate((audio) => (audio.currentTime = 1));
  await button(page, 'Verse 2 begins').click();
  await page.getByLabel('Verse to mark').selectOption('2');
  await page.getByRole('slider', { name: /Start of this verse/ }).press('ArrowRight');
  await expectAccessible(page);
  const { bytes } = await downloaded(page, button(page, 'Save the marks to a file'));
  expect(String(bytes)).toBe('Ps.117.1\t0.000\nPs.117.2\t1.020\n');
  await button(page, 'Clear the marks').click();
  await choose(page, 'Restore marks from a file', { 'marks.txt': bytes });
  await expect(page.getByLabel('Verse to mark')).toContainText('1.02 s');
  await button(page, 'Done').click();

  await page.getByLabel('Passage').fill('Psalm 117:1');
  await page.getByLabel('Passage').press('Enter');
  const read = await sightings(page, '.verse.sung');
  await button(page, 'Play').click();
  await expect.poll(read).toContain('all ye nations');
  // It stops at the next verse, long before the recording ends.
  await expect(button(page, 'Play')).toBeVisible();
  await page.getByLabel('At the end').selectOption('go-on');
  await button(page, 'Play').click();
  await page.getByRole('link', { name: 'Follow in the reader' }).click();
  await expect(page.locator('[style*="goldenrod"]').first()).toHaveText('For');
});

test('Hebrew is played through a table that the user changes', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await open(page, '#/chant?ref=Gen.1.1-Gen.1.5');
  await button(page, 'Play').click();
  await expect(page.locator('.scripture .sung')).toBeVisible();
  await expect(page.locator('.score .lit')).toHaveCount(1);
  await button(page, 'Stop').click();
  await page.getByText('Notes and intervals').click();
  await page.getByText('Edit the table').click();
  await page.getByLabel(/^tipeha/).fill('D5');
  await expectAccessible(page);
  await button(page, 'Save the table').click();
  await expect(button(page, 'Delete the table')).toBeVisible();
  await writesEnded(page);
  await page.reload();
  await expect(page.getByLabel('Table', { exact: true }).locator(':checked')).toContainText('My version');
  await expect(async () => {
    const [melody] = tracksOf((await downloaded(page, button(page, 'Export MIDI'))).bytes);
    expect(melody.slice(0, 2)).toEqual([64, 74]);
  }).toPass();
});

test('readings: the device’s offline voice reads, and a MIDI keyboard enters notes', async ({ page }) => {
  // A test browser has neither voices nor MIDI devices, so these stand in for them.
  await page.addInitScript(() => {
    window.spoken = [];
    window.SpeechSynthesisUtterance = function (text) {
      this.text = text;
    };
    speechSynthesis.getVoices = () => [
      { name: 'Remote', lang: 'en-US', default: true },
      { name: 'Local', lang: 'en-GB', localService: true },
    ];
    speechSynthesis.speak = ({ text, voice, onend }) => (
      window.spoken.push(`${voice.name}: ${text.slice(0, 14)}`),
      setTimeout(onend, 50)
    );
    navigator.requestMIDIAccess = async () => ({ inputs: [(window.device = { name: 'Keys' })] });
  });
  await open(page, '#/listen?ref=Ps.116.19-Ps.117.1');
  await button(page, 'Play').click();
  await expect
    .poll(() => page.evaluate(() => window.spoken))
    .toEqual(['Local: In the courts ', 'Local: O praise the L']);

  await page.goto(`./#/solfa?music=${encodeURIComponent('Key: D\nB: |')}`);
  await page.getByLabel('Tonic sol-fa').press('Control+End');
  await page.getByText('Keyboard', { exact: true }).click();
  await button(page, 'Connect a MIDI keyboard').click();
  await expect(page.getByText('Listening to Keys.')).toBeVisible();
  for (const data of [
    [0x91, 50, 80],
    [0x91, 50, 0],
    [0x91, 45, 80],
  ])
    await page.evaluate((data) => window.device.onmidimessage({ data }), data);
  await expect(page.getByLabel('Tonic sol-fa')).toHaveValue('Key: D\nB: |d :s₁');
});
