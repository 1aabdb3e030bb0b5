// Runs in the page: the letter tools as their worker runs them, beside a bare pass over the same letters.
import { buildLetterText } from '#core/analysis/letter-text.ts';
import { Reading } from '#core/analysis/reading.ts';
import { study } from '#core/analysis/study.ts';
import { tabulate } from '#core/analysis/tables.ts';
import { usualSystem } from '#core/gematria/systems.ts';
import { decodeBook } from '#formats/pack.ts';

/** The median time of a call, over enough calls for the page's coarse clock. */
function time(action) {
  const rounds = Array.from({ length: 9 }, () => {
    const start = performance.now();
    let calls = 0;
    do action(calls++);
    while (performance.now() - start < 20);
    return (performance.now() - start) / calls;
  });
  return rounds.sort((a, b) => a - b)[4];
}

export async function measure() {
  const { texts, packs } = await (await fetch('packs/catalogue.json')).json();
  const read = async ({ id }) =>
    decodeBook(new Uint8Array(await (await fetch(`packs/${packs[`wlc/${id}`].file}`)).arrayBuffer()));
  const text = buildLetterText(await Promise.all(texts.find(({ id }) => id === 'wlc').books.map(read)));
  const [genesis, tanakh] = [text.starts.book[1], text.codes.length].map(
    (to) => new Reading(text, { span: { from: 0, to } }),
  );
  const codes = (word) => Array.from(word, (letter) => text.alphabet.indexOf(letter));
  const counting = { system: usualSystem('hebrew') };
  const queries = {
    'value of a word': { kind: 'value', value: 26, unit: 'word' },
    'value of a run of words': { kind: 'value', value: 913, unit: 'words' },
    'value of a run of letters': { kind: 'value', value: 913, unit: 'letters' },
    'value of a run of verses': { kind: 'value', value: 27_010, unit: 'verses' },
    'sequence in proportion': { kind: 'sequence', values: [1, 2, 3], unit: 'letter', inProportion: true },
    'reversed or atbash': { kind: 'letters', word: codes('הרות'), fit: 'across' },
    anagram: { kind: 'anagram', word: codes('ישראל'), fit: 'across' },
    acrostic: {
      kind: 'acrostic',
      spellings: [codes('יהוה'), codes('הוהי')],
      unit: 'word',
      nth: 1,
      fromEnd: false,
    },
    'words in a word': { kind: 'related', word: codes('בראשית'), containing: false, order: 'any' },
    pointed: { kind: 'pointed', pattern: 'מֶ?ֶךְ', points: 'typed', fit: 'whole' },
    palindromes: { kind: 'palindrome', least: 5, fit: 'across' },
    'alphabet runs': { kind: 'steps', least: 4, step: 0, fit: 'across' },
  };
  const searches = {
    ...Object.fromEntries(
      Object.entries(queries).map(([name, query]) => [
        name,
        (reading) => study(reading, query, counting, { limit: 1000 }),
      ]),
    ),
    'table of words': (reading) => tabulate(reading, 'word', counting, { limit: 1000 }),
  };
  const barePass = () => {
    const { codes } = text;
    let sum = 0;
    for (let at = 0; at < codes.length; at++) sum = (sum + codes[at]) | 0;
    globalThis.kept = sum;
  };
  return Object.entries(searches).map(([name, search]) => {
    const [ms, bare, small] = [time(() => search(tanakh)), time(barePass), time(() => search(genesis))];
    return { name, ms, passes: ms / bare, growth: ms / small / (tanakh.length / genesis.length) };
  });
}
