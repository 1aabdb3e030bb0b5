// The search engine and its rivals, to be injected into one page so that all run in the same thread.
import MiniSearch from 'minisearch';
import { Study } from '#core/concordance/study.ts';
import { buildIndex } from '#core/search/build-index.ts';
import { parseQuery } from '#core/search/parse.ts';
import { Search } from '#core/search/search.ts';
import { TextIndex } from '#core/search/text-index.ts';
import { Book } from '#core/text/book.ts';
import { buildBook } from '#core/text/build-book.ts';
import { decodeBook } from '#formats/pack.ts';
import { getIndex, putIndex } from '#store/index-cache.ts';

export const held = {};
const open = (data) => ({ index: new TextIndex(data), language: 'en', isBible: true });
const count = (corpus, query) => new Search(corpus).units(parseQuery(query)).length;

export async function prepare() {
  const { texts, packs } = await (await fetch('./packs/catalogue.json')).json();
  const read = async ({ id }) =>
    decodeBook(new Uint8Array(await (await fetch(`./packs/${packs[`kjv/${id}`].file}`)).arrayBuffer()));
  const books = await Promise.all(texts.find(({ id }) => id === 'kjv').books.map(read));
  held.verses = books.flatMap((data) => Array.from(data.verses, (_, unit) => new Book(data).text(unit)));
  await putIndex('bench', '1', buildIndex(books));
}

export const lectern = {
  async start() {
    held.corpus = open(await getIndex('bench', '1'));
    return count(held.corpus, 'charity');
  },
  find: (query) => count(held.corpus, query),
  concordance: () => new Study(held.corpus, {}).overview().keys.length,
  storedBytes() {
    const sizeOf = (value) =>
      value?.byteLength ??
      (typeof value === 'object'
        ? Object.values(value).reduce((sum, part) => sum + sizeOf(part), 0)
        : new Blob([value ?? '']).size);
    return sizeOf(held.corpus.index.data);
  },
};

export const rival = {
  start() {
    held.mini = new MiniSearch({ fields: ['text'] });
    held.mini.addAll(held.verses.map((text, id) => ({ id, text })));
  },
  find: (query) =>
    held.mini.search(query.replace('*', ''), { combineWith: 'AND', prefix: query.endsWith('*') }).length,
  phrase(query) {
    const regex = new RegExp(String.raw`\b${query.slice(1, -1).replaceAll(' ', '\\W+')}\b(?!['’]\w)`, 'i');
    return held.verses.filter((verse) => regex.test(verse)).length;
  },
  concordance() {
    const counts = new Map();
    for (const verse of held.verses) {
      for (const word of verse.toLowerCase().split(/[^a-z'’]+/))
        if (word) counts.set(word, (counts.get(word) ?? 0) + 1);
    }
    return [...counts].sort((a, b) => b[1] - a[1]).length;
  },
  storedBytes: () => new Blob([JSON.stringify(held.mini)]).size,
};

const TEXT_WORDS = 1_000_000;

/** Adds a text of a million words, whose frequencies fall off as a language's do. Gives the time to index it. */
export function growLibrary() {
  held.library ??= [];
  let state = held.library.length + 1;
  const word = () => `w${Math.floor(30_000 ** ((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647))}`;
  const verses = () =>
    Array.from({ length: 1000 }, (_, at) => ({
      chapter: 1,
      verse: at + 1,
      text: Array.from({ length: 25 }, word).join(' '),
    }));
  const books = Array.from({ length: TEXT_WORDS / 25_000 }, (_, at) => buildBook(`B${at}`, verses()));
  const start = performance.now();
  held.library.push(open(buildIndex(books)));
  count(held.library.at(-1), 'w1');
  return performance.now() - start;
}

export const searchLibrary = (texts) =>
  held.library
    .slice(0, texts)
    .map((corpus) => ['w7', 'w3 w40', '"w1 w2"', 'w12*'].map((query) => count(corpus, query)));
