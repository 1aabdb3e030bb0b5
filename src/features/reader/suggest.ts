/** What the top box offers for a reference, a bookmark's name or a Strong's number. */
import type { Reference } from '#core/references/osis.ts';
import { makeAddress } from '#services/addresses.ts';
import { bookmarks } from '#services/bookmarks.svelte.ts';
import { library } from '#services/library.svelte.ts';
import {
  booksBeginning,
  formatReference,
  parseReference,
  PROTESTANT_BOOKS,
  rangeToOsis,
} from '#services/references.ts';
import type { Suggestion } from '#services/screens.ts';
import { languagesFor, loadRecogniser } from '#services/typed-references.ts';
import { languageTag, messageOf } from '#ui/language.ts';
import { readerMessages as m } from './messages.ts';
import { findPlace, preferredTexts } from './place.ts';

const MOST_READINGS = 4;
const RANKS = { passage: 100, book: 70, bookmark: 65, otherBook: 40, entry: 45 };

function suggestion(references: Reference[], isLikely: boolean, numbering?: string): Suggestion {
  const label = references.map(formatReference).join('; ');
  const refs = references.map(rangeToOsis);
  const rank =
    references[0].first.chapter !== undefined ? RANKS.passage : isLikely ? RANKS.book : RANKS.otherBook;
  try {
    const places = refs.map((ref) => findPlace(ref, preferredTexts(), numbering));
    if (refs.length === 1)
      return { label, detail: m.read, rank, address: makeAddress('read', { numbering }, refs[0]) };
    const own = places.map(({ range }) => rangeToOsis(range));
    return {
      label,
      detail: m.readList,
      rank,
      address: makeAddress('synopsis', { refs: own.join(), layout: 'list' }),
    };
  } catch (error) {
    return { label, detail: messageOf(error), rank };
  }
}

/** The books whose title begins with what is typed, with the numbers that follow it. */
function completions(input: string): Reference[] {
  const [, name, numbers] = /^((?:\d\.?)?\s*\p{L}[\p{L} ]*?\p{L})\s*(\d.*)?$/u.exec(input) ?? [];
  return (name ? booksBeginning(name, [languageTag(), 'en']) : [])
    .filter((id) => PROTESTANT_BOOKS.includes(id))
    .flatMap((id) => parseReference(`${id} ${numbers ?? ''}`) ?? []);
}

async function referenceSuggestions(input: string): Promise<Suggestion[]> {
  // A sign at the end only promises more: "John 3:" is John 3 so far.
  const typed = input.replace(/[\s:,;.–-]+$/, '');
  const isEnglish = languageTag().startsWith('en');
  const languages = languagesFor(
    typed,
    isEnglish ? library.find(preferredTexts()[0])?.language : languageTag(),
  );
  const tried = typed.length > 3 ? languages : languages.slice(0, 1);
  const parsed = await Promise.all(
    tried.map(async (language) => (await loadRecogniser(language)).parse(typed)),
  );
  const found = [
    ...parsed.flatMap((list, at) =>
      list ? suggestion(list, !at, tried[at] === 'he' ? 'wlc' : undefined) : [],
    ),
    ...completions(typed).map((reference) => suggestion([reference], true)),
  ];
  // The likeliest reading stays first even if it does not exist, so that a slip never opens another book.
  return found
    .filter(
      ({ label, address }, at) =>
        (!at || address) && found.findIndex((other) => other.label === label) === at,
    )
    .slice(0, MOST_READINGS);
}

export async function suggest(input: string): Promise<Suggestion[]> {
  const typed = input.toLowerCase();
  const marked = bookmarks.list
    .filter(({ name }) => typed.length > 1 && name.toLowerCase().includes(typed))
    .map(({ name, address }) => ({ label: name, detail: m.bookmark, rank: RANKS.bookmark, address }));
  const entry = {
    label: input.toUpperCase(),
    detail: m.lookUp,
    rank: RANKS.entry,
    address: makeAddress('lexicon', { q: input }),
  };
  return [...(await referenceSuggestions(input)), ...marked, ...(/^[hg]\d{1,5}$/.test(typed) ? [entry] : [])];
}
