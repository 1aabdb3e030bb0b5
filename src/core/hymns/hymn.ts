export interface Stanza {
  /** As in OpenLyrics: `v1` is a verse, `c` a refrain, `b` a bridge. */
  label: string;
  lines: string[];
}

export type MediaKind = 'midi' | 'audio' | 'video' | 'slides';

export interface Attachment {
  /** Names its row among the media files. */
  id: string;
  name: string;
  kind: MediaKind;
  cues: { seconds: number; label: string }[];
}

export interface Hymn {
  id: string;
  title: string;
  /** Empty for a hymn that is in no book. */
  book: string;
  number: string;
  authors: string[];
  composers: string[];
  themes: string[];
  tune: string;
  metre: string;
  /** As written: `Jn 9:25, Eph 2:4-9`. */
  scripture: string;
  /** The same as OSIS ranges, in KJV numbering. */
  ranges: string[];
  copyright: string;
  language: string;
  stanzas: Stanza[];
  /** The labels of the stanzas, as they are sung. */
  order: string[];
  /** The score, in one of two notations. Sol-fa wins if there are both. */
  abc: string;
  solfa: string;
  attachments: Attachment[];
}

export const makeHymn = (known: Partial<Hymn> = {}): Hymn => ({
  ...{
    id: '',
    title: '',
    book: '',
    number: '',
    tune: '',
    metre: '',
    scripture: '',
    copyright: '',
    language: '',
  },
  ...{
    authors: [],
    composers: [],
    themes: [],
    ranges: [],
    stanzas: [],
    order: [],
    attachments: [],
    abc: '',
    solfa: '',
  },
  ...known,
});

export const isRefrain = (label: string): boolean => /^c/i.test(label);
export const isVerse = (label: string): boolean => /^v/i.test(label);

/** As written, with a lone refrain after each verse. */
export function usualOrder(stanzas: readonly Stanza[]): string[] {
  const labels = stanzas.map(({ label }) => label);
  const refrains = labels.filter(isRefrain);
  if (refrains.length !== 1 || !labels.some(isVerse)) return labels;
  return labels.flatMap((label, index) =>
    isVerse(label) ? [label, ...refrains] : isRefrain(label) && index ? [] : [label],
  );
}

/** Reads `c v1 c`, where `c` may stand for `c1`, and `v1` for `v1a v1b`. */
export function readOrder(
  written: string,
  stanzas: readonly Stanza[],
): { order: string[]; unknown: string[] } {
  const labels = stanzas.map(({ label }) => label);
  const unknown: string[] = [];
  const order = (written.toLowerCase().match(/[^\s,]+/g) ?? []).flatMap((name) => {
    const meant = [name, `${name}1`, `v${name}`, name.replace(/(?<=\D)1$/, '')].find((label) =>
      labels.includes(label),
    );
    const found = meant
      ? [meant]
      : labels.filter((label) => /\d[a-z]$/.test(label) && label.slice(0, -1) === name);
    if (!found.length) unknown.push(name);
    return found;
  });
  return { order: order.length ? order : usualOrder(stanzas), unknown };
}

/** The label itself, or the next of its kind if it is taken. */
export function freeLabel(label: string, stanzas: readonly Stanza[]): string {
  let free = label;
  const isTaken = (): boolean => stanzas.some((stanza) => stanza.label === free);
  for (let count = 2; isTaken(); count++) free = `${label[0]}${count}`;
  return free;
}

/** Who made it and who owns it, in one line. */
export const creditOf = ({ authors, composers, copyright }: Hymn): string =>
  [...new Set([...authors, ...composers, copyright])].filter(Boolean).join(' · ');

export const placeInBook = ({ book, number }: Hymn): string => (number ? `${book} ${number}`.trim() : book);

/** The same for `8.6.8.6`, `86.86`, `8 6 8 6` and `CM`. */
export function usualMetre(metre: string): string {
  const named = new Map([
    ['CM', '8.6.8.6'],
    ['LM', '8.8.8.8'],
    ['SM', '6.6.8.6'],
  ]).get(metre.replace(/[.\s]/g, '').toUpperCase());
  return named ?? (/^[\d.,\s]+$/.test(metre) ? (metre.match(/1\d|\d/g) ?? []).join('.') : metre.trim());
}
