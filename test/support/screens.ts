// Every screen with something in it, for the tests that sweep them all.
// Only `furnish` reads English labels, so the views can be shown in any language after it.
import { button, call, expect, open } from './app.ts';
import { ABC } from './hymns.ts';
import { choose, file, submit } from './note-pages.ts';

const NOTE = `# The shepherd

Read Ps 23:1 beside John 10:11, and weigh **רֹעִי** against *ποιμήν*.

- [ ] Print the sheets @organist due:2020-03-01
- [x] Ring the bell

| Psalm | Verses |
| --- | --- |
| 23 | 6 |
`;
const WORKS = '@book{c, author={Calvin, John}, title={Institutes of the Christian Religion}, year=1559}';

/** What the note, the hymn and the dictionary happen to share with the English interface. */
export const FURNISHED_WORDS = ['Read', 'Verses', 'and', 'Words'];

/** Gives a new browser a note, a highlight, a hymn, a service, a dictionary, an edition, a work and a saved list. */
export async function furnish(page) {
  const importFile = (name, text) =>
    page.evaluate(([name, text]) => window.lectern.importFiles([new File([text], name)]), [name, text]);
  await open(page, '#/bibliography');
  const note = await call(page, 'notes.create', { title: 'A sermon for the fourth Sunday', body: NOTE });
  const [{ id: hymn }] = await importFile('Morning.abc', ABC);
  await importFile('Words.csv', 'אור;light\nמים;water');
  await choose(page, button(page, 'Import BibTeX…'), file('a.bib', WORKS));
  await expect(page.getByText('1 work was added.')).toBeVisible();

  await open(page, '#/read/Ps.23.1?texts=kjv');
  await page.locator('[data-at="Ps.23.1"] [data-w="4"]').click();
  await button(page, 'Highlight this word…').click();
  await submit(page);

  await open(page, '#/els?text=koren&range=Gen&word=תורה&min=50&max=50');
  await button(page, 'Save, export or print this list').click();
  await button(page, 'Save this list…').click();
  await submit(page);

  await open(page, '#/edition');
  const form = page.getByRole('form', { name: 'Write a new text' });
  await form.getByLabel('Title').fill('Two ways');
  await form.getByLabel('Verses of chapter 1').fill('There are two ways.\nOne is of life.');
  await button(page, 'Create').click();
  await expect(page).toHaveURL(/edition\/./);
  const edition = page.url().match(/edition\/([^?]+)/)[1];

  await open(page, '#/present');
  for (const action of ['Add', 'Show']) {
    await page.getByLabel('Quick verse').fill('Ps 23');
    await button(page, action).click();
    await expect(page.getByLabel('Quick verse')).toHaveValue('');
  }
  return { note, hymn, edition };
}

const tap = (selector) => (page) => page.locator(selector).locator('visible=true').first().click();
const tapIcon = (name) => tap(`main button:has(.lucide-${name})`);
const press = (key) => (page) => page.keyboard.press(key);
const pick = (name, text) => (page) =>
  page.locator('main input[type=file]').first().setInputFiles(file(name, text));

const ROW = '.body [role=row]';
const PSALM = '#/read/Ps.23.1?texts=kjv,wlc';
const VERSE = '[data-at="Ps.23.1"]';
const MATRIX = '#/matrix?text=koren&mark=תורה,5,50&at=5';
const PANES = `#/panes?p=${encodeURIComponent(PSALM)}&p=${encodeURIComponent('#/search?text=kjv&q=shepherd')}`;

/**
 * `address` may name what `furnish` made, as in `{note}`. `shows` selects something that is there once the content
 * is. `steps` lead on from the address, each waiting for its own control.
 */
const view = (name, address, shows, ...steps) => ({ name, address, shows, steps });

export const VIEWS = [
  view('read', PSALM, VERSE),
  view('read: word', PSALM, 'aside dl', tap(`${VERSE} [lang^=h] [data-w="2"]`)),
  view('synopsis', '#/synopsis?at=Mark.6.35&text=kjv', '.typeset'),
  view('lexicon', '#/lexicon?q=shepherd&entry=H7462', '.page canvas'),
  view('timeline', '#/timeline?item=enos', '.chart button'),
  view('panes', PANES, ROW),
  view('search: start', '#/search', '.examples'),
  view('search', '#/search?text=kjv&q=faith+hope&row=0', '.preview .scripture, .preview .text'),
  view('search: books', '#/search?text=kjv&q=shepherd&tab=books', ROW),
  view('concordance', '#/concordance?text=kjv&range=Jude&word=ungodly', '.in-context .body [role=row]'),
  view('els', '#/els?text=koren&range=Gen&word=תורה&min=48&max=51&row=0', '.preview canvas'),
  view('matrix', MATRIX, '.verse'),
  view('lab', '#/lab?tool=skip&start=5&skip=50&count=20', '.passage'),
  view('experiment', '#/experiment', 'textarea'),
  view('numbers', '#/numbers?q=בראשית', 'main table, main dl'),
  view('patterns', '#/patterns?tool=acrostic&word=יהוה&range=Esth.5.4', ROW),
  view('analysis', '#/analysis?tool=table&text=koren', ROW),
  view('notes: list', '#/notes', '.list li'),
  view('notes', '#/notes/{note}', '.cm-reference'),
  view('verse-notes', '#/verse-notes', 'article'),
  view('agenda', '#/agenda', '.task'),
  view('bibliography', '#/bibliography', 'text=Institutes'),
  view('replace', '#/replace?q=the&with=a', 'main ins, main mark, main del'),
  view('files', '#/files', 'main .button'),
  view('backup', '#/backup', 'main .card'),
  view('hymns: list', '#/hymns?q=morning', '.rows li'),
  view('hymns', '#/hymns/{hymn}?view=score', '.score svg'),
  view('hymns: editor', '#/hymns/{hymn}?edit=1', 'textarea'),
  view('present', '#/present', '.live .words'),
  view('projector', '#/projector', '.words'),
  view('solfa', '#/solfa', '.score svg, .bars'),
  view('listen', '#/listen?text=kjv&ref=Ps.117', '.verse'),
  view('chant', '#/chant?ref=Gen.1.1', '.score svg'),
  view('library', '#/library', 'ul.card'),
  view('import', '#/import', 'main .card select', pick('a.sfm', '\\id JHN\n\\c 3\n\\p\n\\v 16 Porque amó')),
  view('dictionary', '#/dictionary?q=אור', 'text=light'),
  view('edition', '#/edition/{edition}', '.scripture button'),
  view('saved', '#/saved', '.card a'),
  view('settings', '#/settings', 'main .card'),

  view('dialog: place', PSALM, 'dialog button', tap('h1 button')),
  view('dialog: texts', PSALM, 'dialog select', tapIcon('columns-2')),
  view('dialog: display', PSALM, 'dialog select', tapIcon('type')),
  view('dialog: export', PSALM, 'dialog select', tap(`${VERSE} .number`), press('Control+p')),
  view('dialog: query', '#/search', 'dialog input', tapIcon('sliders-horizontal')),
  view('dialog: mark', MATRIX, 'dialog input', tapIcon('highlighter')),
  view('dialog: letters', MATRIX, 'dialog td', tapIcon('table')),
  view('dialog: table', '#/notes/{note}', 'dialog table', tapIcon('table')),
  view('dialog: help', '#/settings', 'dialog article p', press('F1')),
  view('dialog: keys', '#/settings', 'dialog kbd', press('F1'), tap('dialog [aria-pressed=false]')),
  view('guide', '#/settings', '.status section', press('F1'), tap('dialog .cluster > :last-child')),
];

/** Shows a view without loading the page again. `made` is what `furnish` returned. */
export async function show(page, { address, shows, steps }, made) {
  // By way of no screen, so that nothing of the last view is taken for this one.
  await page.evaluate(() => (location.hash = '#/-'));
  await page.locator('.lucide-compass').waitFor();
  for (const close of await page.locator('dialog > header button, .status .close button').all())
    await close.click();
  await page.evaluate(
    (hash) => (location.hash = hash),
    address.replace(/\{(\w+)\}/, (_, name) => made[name]),
  );
  for (const step of steps) await step(page);
  await page.locator(shows).locator('visible=true').first().waitFor();
  await page.evaluate(() => document.fonts.ready);
}
