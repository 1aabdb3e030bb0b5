import type { Reference, VerseRange } from '#core/references/osis.ts';
import type { TextInfo } from '#core/text/types.ts';
import { changeAddress, makeAddress, parseAddress, readerAddress, type Route } from '#services/addresses.ts';
import { library } from '#services/library.svelte.ts';
import { preference } from '#services/preferences.svelte.ts';
import {
  convertRange,
  findBook,
  followsBible,
  parseOsis,
  pastTitle,
  readReference,
  resolveReference,
  toOsis,
} from '#services/references.ts';

const USUAL_TEXTS = ['kjv', 'wlc'];
const MOST_REMEMBERED = 60;
const chosenTexts = preference<string[]>('reader.texts', USUAL_TEXTS);
const lastAddress = preference('reader.address', '');
/** The last place in the Bible, under the empty key, and in each other text. */
const lastPlaces = preference<Partial<Record<string, string>>>('reader.places', {});
export const visited = preference<{ label: string; address: string }[]>('reader.history', []);

export const textsOf = ({ params }: Route): string[] => params.get('texts')?.split(',').filter(Boolean) ?? [];

/** The Bibles that were read last, without any that has since been removed. */
export function preferredTexts(): string[] {
  const ids = chosenTexts.value.filter((id) => library.find(id));
  return ids.length ? ids : USUAL_TEXTS;
}

export function remember(lead: TextInfo, ref: string, ids: string[]): void {
  lastAddress.value = readerAddress(ref, ids);
  lastPlaces.value = { ...lastPlaces.value, [lead.kind === 'bible' ? '' : lead.id]: ref };
  if (lead.kind === 'bible') chosenTexts.value = ids;
}

export function recordVisit(label: string, address: string): void {
  visited.value = [{ label, address }, ...visited.value.filter((other) => other.label !== label)].slice(
    0,
    MOST_REMEMBERED,
  );
}

function openingPlace([id]: string[]): string {
  const lead = library.find(id);
  if (!lead) return 'Gen.1';
  // A commentary opens at the verse being read, if it treats that chapter.
  const inBible = parseOsis(lastPlaces.value[''] ?? '')?.first;
  const treatsIt =
    lead.kind === 'commentary' &&
    inBible &&
    findBook(lead, inBible.book)?.chapters[(inBible.chapter ?? 1) - 1];
  const last = lastPlaces.value[lead.kind === 'bible' || treatsIt ? '' : id];
  if (last && withBook(id, last.split('.')[0])) return last;
  return toOsis({
    book: lead.books[0].id,
    chapter: Math.max(1, lead.books[0].chapters.findIndex(Boolean) + 1),
  });
}

/** An address that lacks a place or texts, completed from the last visit. */
export function completeAddress(route: Route): string {
  const given = textsOf(route);
  const last = parseAddress(lastAddress.value);
  if (!route.path && !given.length && last.path && textsOf(last).every((id) => library.find(id)))
    return last.address;
  const ids = given.length ? given : preferredTexts();
  return changeAddress(
    { ...route, screen: 'read', path: route.path || openingPlace(ids) },
    { texts: ids.join() },
  );
}

/** Opens a range in KJV numbering in these texts, or in the user's own. */
export const citedAddress = (osis: string, ids: readonly string[] = []): string =>
  makeAddress('read', { texts: ids.join(), numbering: 'kjv' }, osis);

/** The original texts stand in for each other, so that one choice reads on from Malachi into Matthew. */
const STAND_INS: Partial<Record<string, string[]>> = {
  wlc: ['sblgnt'],
  aleppo: ['sblgnt'],
  koren: ['aleppo', 'sblgnt'],
  sblgnt: ['wlc'],
};

const withBook = (id: string, book: string): TextInfo | undefined =>
  [id, ...(STAND_INS[id] ?? [])].map((other) => library.text(other)).find((text) => findBook(text, book));

export interface Shown {
  /** The texts that can show the book. The first one numbers the verses. */
  shown: TextInfo[];
  /** The chosen texts that lack the book, and have no stand-in. */
  absent: TextInfo[];
}

export const textsForBook = (ids: readonly string[], book: string): Shown => ({
  shown: [...new Set(ids.flatMap((id) => withBook(id, book) ?? []))],
  absent: ids.filter((id) => !withBook(id, book)).map((id) => library.text(id)),
});

/** The first of these Bibles that has a book; failing them, any that has it. */
export const bibleWith = (ids: readonly string[], book: string): TextInfo | undefined =>
  [...textsForBook(ids, book).shown, ...library.texts].find(
    (text) => text.kind === 'bible' && findBook(text, book),
  );

export interface Place extends Shown {
  range: VerseRange;
  /** Whether the reference names verses, and not just a book or chapter. */
  hasVerses: boolean;
}

function renumber(reference: Reference, numbering: TextInfo, lead: TextInfo): Reference {
  if (numbering.versification === lead.versification || !findBook(numbering, reference.first.book))
    return reference;
  const range = resolveReference(numbering, reference);
  const { first, last } = convertRange(range, numbering.versification, lead) ?? range;
  return { first: pastTitle(first), last: pastTitle(last) };
}

/** A commentary ends each chapter at its last comment, which may treat later verses too. */
function withinComments(reference: Reference, lead: TextInfo): Reference {
  const [first, last] = [reference.first, reference.last].map((point) => {
    const end = findBook(lead, point.book)?.chapters[(point.chapter ?? 1) - 1];
    return end && point.verse ? { ...point, verse: Math.min(point.verse, end) } : point;
  });
  return { first, last };
}

/** Works out what a reference and a choice of texts mean, or throws a problem that says what exists. */
export function findPlace(ref: string, ids: readonly string[], numbering?: string | null): Place {
  const osis = parseOsis(ref);
  let reference = osis && !followsBible(library.text(ids[0])) ? osis : readReference(ref);
  const hasVerses = reference.first.verse !== undefined;
  const texts = textsForBook(ids, reference.first.book);
  const spare = texts.shown.length || !numbering ? undefined : bibleWith([], reference.first.book);
  if (spare) texts.shown.push(spare);
  const lead = texts.shown.at(0) ?? library.text(ids[0]);
  if (numbering && followsBible(lead)) reference = renumber(reference, library.text(numbering), lead);
  if (lead.kind === 'commentary') reference = withinComments(reference, lead);
  return { ...texts, range: resolveReference(lead, reference), hasVerses };
}
