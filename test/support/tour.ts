// A visit to every screen and every worker. These functions run in the page, so that any browser can run them.
import { declared } from './declared.ts';

/** Addresses that put a screen to work, with words that only its finished work shows. */
const AT_WORK = {
  read: ['/Ps.23.1?texts=kjv,wlc', 'my shepherd'],
  search: ['?text=kjv&q=charity', '28 hits in 24 verses'],
  concordance: ['?text=kjv&range=Jude', '295 entries'],
  els: ['?text=koren&range=Gen&word=רבית&max=501', '1,616'],
  matrix: ['?text=koren&mark=תורה,5,50&at=5', 'Genesis 1:1'],
  patterns: ['?tool=acrostic&word=יהוה&range=Esth.5.4', 'Esther 5:4'],
  numbers: ['?q=בראשית', '913'],
  lexicon: ['?entry=G26', 'ἀγάπη'],
  hymns: ['', '150 hymns'],
};

export const STOPS = declared('name').map((name) => {
  const [query = '', words = ''] = AT_WORK[name] ?? [];
  return { name, address: `#/${name}${query}`, words };
});

/** Goes to a screen without loading the page again. Gives "shown", or what is there instead. */
export async function visit({ address, words }) {
  const pause = () => new Promise((resume) => setTimeout(resume, 30));
  const shown = () => document.querySelector('main > .screen') ?? document.querySelector('main');
  location.hash = '#/between-screens';
  const end = Date.now() + 30_000;
  for (; !document.body.innerText.includes('nothing at this address'); await pause())
    if (Date.now() > end) return `The screen before stays, at ${location.hash}`;
  location.hash = address;
  for (; Date.now() < end; await pause()) {
    const text = shown()?.innerText ?? '';
    if (text.includes('Something went wrong')) break;
    if (shown()?.children.length && !text.includes('nothing at this address') && text.includes(words))
      return 'shown';
  }
  return document.body.innerText.slice(0, 600);
}

/** Work for the workers and libraries that no stop needs. Its answer is `WORKED`. */
export async function work() {
  const { lectern } = window;
  const usfm = '\\id JUD\n\\c 1\n\\p\n\\v 1 A servant writes.\n';
  // Long enough to be streamed, and not in UTF-8, which shows only at its end.
  const xml = `<osis>${' '.repeat(3e6)}<verse osisID="Jude.1.1">déjà</verse></osis>`;
  const [text, long] = await lectern.importFiles([
    new File([usfm], 'jude.usfm'),
    new File([Uint8Array.from(xml, (sign) => sign.charCodeAt(0))], 'long.xml'),
  ]);
  const wordsOf = async ({ id }) => (await lectern.passage({ text: id, ref: 'Jude.1.1' }))[0].text;
  const note = await lectern.notes.create({ title: 'Tour', body: '# Light\n\nSee John 1:5.' });
  const opening = async (blob) => (await blob.text()).slice(0, 2);
  return {
    imported: [await wordsOf(text), await wordsOf(long)],
    word: await opening(await lectern.notes.export(note, 'docx')),
    backup: await opening(await lectern.backup()),
    isMeasured: (await lectern.proximity({ text: 'koren', range: 'Gen', words: ['צדקיהו', 'מתניה'] })).of > 0,
  };
}

export const WORKED = { imported: ['A servant writes.', 'déjà'], word: 'PK', backup: 'PK', isMeasured: true };

/** Starts each of these worker scripts, and gives those that fail instead of answering. */
export async function silentWorkers(files) {
  const silent = [];
  for (const file of files) {
    const worker = new Worker(file, { type: 'module' });
    worker.postMessage({ id: 'ping', type: 'GET', path: ['nothing'] });
    const { type } = await new Promise((heard) => (worker.onmessage = worker.onerror = heard));
    if (type !== 'message') silent.push(file);
    worker.terminate();
  }
  return silent;
}
