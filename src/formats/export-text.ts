/** A text on its way out: as OSIS, or as plain text that Lectern reads back. */
import { toOsis } from '#core/references/osis.ts';
import type { Book } from '#core/text/book.ts';
import { strongsNumbers } from '#core/text/renderings.ts';
import { cutIntoRuns } from '#core/text/runs.ts';
import type { Mark, MarkKind, TextInfo } from '#core/text/types.ts';
import { escapeMarkup } from './markup.ts';

// eslint-disable-next-line no-control-regex -- XML cannot hold these at all
const xml = (text = ''): string => escapeMarkup(text.replace(/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, ''));

// prettier-ignore
const SPANS: Partial<Record<MarkKind, string>> = {
  italic: 'hi type="italic"', bold: 'hi type="bold"', underline: 'hi type="underline"', raised: 'hi type="super"',
  smallCaps: 'hi type="small-caps"', red: 'q who="Jesus" marker=""',
};

function pointOf({ kind, text, level = 1 }: Mark): string {
  if (kind === 'note') return `<note>${xml(text)}</note>`;
  if (kind === 'qere' && text) return `<note type="variant">${xml(text)}</note>`;
  if (kind === 'paragraph') return '<milestone type="x-p"/>';
  if (kind === 'line') return `<lb subType="x-level-${level}"/>`;
  return '';
}

const titleOf = ({ kind, text, level }: Mark): string =>
  `<title${kind === 'title' ? ' type="psalm" canonical="true"' : ''}${level ? ` level="${level}"` : ''}>${xml(text)}</title>`;

const openerOf = (mark: Mark): string =>
  mark.kind === 'introduction' ? `<div type="introduction"><p>${xml(mark.text)}</p></div>` : titleOf(mark);

function contentOf(book: Book, unit: number): string {
  const text = book.text(unit);
  const words = book.tokens(unit).filter(({ lemma, morph }) => lemma || morph);
  // A tagged word rides on a mark of a kind that is not exported, so that runs are cut at its edges.
  const marks = [...words.map((word): Mark => ({ ...word, kind: 'half' })), ...book.marks(unit)];
  const tagOf = ({ kind, text: target, lemma, morph }: Mark): string | undefined => {
    if (kind === 'link') return `reference osisRef="${xml(target)}"`;
    if (kind !== 'half' || !(lemma || morph)) return SPANS[kind];
    const numbers = strongsNumbers(lemma ?? '').map((number) => `strong:${number}`);
    return `w${numbers.length ? ` lemma="${numbers.join(' ')}"` : ''}${morph ? ` morph="${xml(morph)}"` : ''}`;
  };
  const wrap = (inner: string, tag: string): string => `<${tag}>${inner}</${tag.split(' ')[0]}>`;
  return cutIntoRuns({ from: 0, to: text.length }, text.length, marks)
    .map(({ from, to, closed, points, covering }) => {
      const between = [...closed, ...points].map(pointOf).join('');
      return between + covering.flatMap((mark) => tagOf(mark) ?? []).reduce(wrap, xml(text.slice(from, to)));
    })
    .join('');
}

const unitsOf = (book: Book): number[] => Array.from({ length: book.unitCount }, (_, unit) => unit);
const marksOf = (book: Book, unit: number, ...kinds: MarkKind[]): Mark[] =>
  book.marks(unit).filter(({ kind }) => kinds.includes(kind));

/** What a paragraph opens with where its place would be lost: its printed number, or the verses it comments on. */
function openingOf(info: TextInfo, book: Book, unit: number): string {
  const { chapter, verse } = book.address(unit);
  if (info.kind === 'document')
    return info.isNumbered && verse && verse !== book.data.verses[unit - 1] ? `${verse}. ` : '';
  return info.kind === 'bible' || book.seek(chapter, verse) === unit
    ? `${book.id} ${chapter}:${book.label(unit)} `
    : '';
}

function osisVerse(book: Book, unit: number): string {
  const address = book.address(unit);
  const count = book.lastVerse(unit) - address.verse + 1;
  const ids = Array.from({ length: count }, (_, step) => toOsis({ ...address, verse: address.verse + step }));
  const colophons = marksOf(book, unit, 'colophon').map(
    ({ text }) => `<div type="colophon">${xml(text)}</div>`,
  );
  return `<verse osisID="${ids.join(' ')}" n="${xml(book.label(unit))}">${contentOf(book, unit)}</verse>${colophons.join('')}`;
}

export function bookAsOsis(info: TextInfo, book: Book): string {
  const isBible = info.kind === 'bible';
  const { chapters } = book.data;
  const lines = unitsOf(book).map((unit) => {
    const titles = marksOf(book, unit, 'heading', 'title', 'introduction').map(openerOf).join('');
    if (!isBible) return `${titles}<p>${xml(openingOf(info, book, unit))}${contentOf(book, unit)}</p>\n`;
    const opens =
      chapters[unit] === chapters[unit - 1] ? '' : `<chapter osisID="${book.id}.${chapters[unit]}">\n`;
    return `${opens}${titles}${osisVerse(book, unit)}\n${chapters[unit] === chapters[unit + 1] ? '' : '</chapter>\n'}`;
  });
  return `<div type="${isBible ? `book" osisID="${book.id}` : 'section'}">\n${lines.join('')}</div>\n`;
}

export function osisFrame({
  title,
  abbreviation,
  language,
  credit,
  licence,
}: TextInfo): [open: string, close: string] {
  const work = abbreviation.replace(/[^\p{L}\p{N}]/gu, '') || 'Text';
  return [
    `<?xml version="1.0" encoding="UTF-8"?>
<osis xmlns="http://www.bibletechnologies.net/2003/OSIS/namespace">
<osisText osisIDWork="${work}" osisRefWork="Bible" xml:lang="${xml(language)}">
<header><work osisWork="${work}"><title>${xml(title)}</title><creator>${xml(credit)}</creator><rights>${xml(licence)}</rights></work></header>\n`,
    '</osisText>\n</osis>\n',
  ];
}

/** A Bible has a verse a line. Other texts have paragraphs, with their headings and notes as Markdown writes them. */
export function bookAsText(info: TextInfo, book: Book): string {
  const paragraph = (unit: number): string => {
    const text = openingOf(info, book, unit) + book.text(unit);
    if (info.kind === 'bible') return `${text}\n`;
    const headings = marksOf(book, unit, 'heading').map(
      (mark) => `${'#'.repeat(mark.level ?? 1)} ${mark.text}\n\n`,
    );
    return `${headings.join('')}${text}${marksOf(book, unit, 'note')
      .map((note) => `^[${note.text}]`)
      .join('')}\n\n`;
  };
  return unitsOf(book).map(paragraph).join('');
}
