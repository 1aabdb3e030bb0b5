import type { Deck, SlideRow, TextSlide } from '#core/projector/slides.ts';
import { cellOf, type Place } from '#core/references/align.ts';
import { followsBible, placeLabel } from '#core/references/labels.ts';
import { parseVerse, toOsis } from '#core/references/osis.ts';
import { booksOfRange, findBook } from '#core/references/resolve.ts';
import { versification } from '#core/references/schemes.ts';
import type { Book } from '#core/text/book.ts';
import type { Span, TextInfo } from '#core/text/types.ts';
import { library } from '../library.svelte.ts';
import { unitsOfRange } from '../passages.ts';
import { readRange } from '../references.ts';
import { projectorProblems } from './messages.ts';

const MOST_VERSES = 500;
const CANTILLATION = /[\u0591-\u05af]/g;

/** What is read aloud: the qere in place of the ketiv. The accents would be specks on a wall. */
function wordsToRead(
  book: Book,
  unit: number,
  { from, to }: Span = { from: 0, to: book.text(unit).length },
): string {
  let words = book.text(unit).slice(from, to);
  const qeres = book.marks(unit).filter((mark) => mark.kind === 'qere' && mark.from >= from && mark.to <= to);
  for (const mark of qeres.toReversed()) {
    words = `${words.slice(0, mark.from - from)}${mark.text ?? ''}${mark.from === mark.to ? ' ' : ''}${words.slice(mark.to - from)}`;
  }
  return words.replace(CANTILLATION, '').replace(/\s+/g, ' ').trim();
}

/** The footer of some verses of a passage. */
export function passageFooter(
  lead: TextInfo,
  { rows, versions }: Pick<TextSlide, 'rows' | 'versions'>,
): string {
  const [first, last] = [rows[0], rows[rows.length - 1]].map(({ ref = '' }) => parseVerse(ref));
  return `${placeLabel(lead, { first, last })} · ${versions.map(({ name }) => name).join(', ')}`;
}

/** The first text numbers the verses. Versions that lack the passage are left out. */
export async function passageDeck(textIds: readonly string[], ref: string): Promise<Deck> {
  const lead = library.text(textIds[0]);
  const range = readRange(lead, ref);
  const bookIds = booksOfRange(lead, range).map(({ id }) => id);
  const others = textIds.slice(1).map((id) => library.text(id));
  const texts = [
    lead,
    ...others.filter((text) => followsBible(lead) && bookIds.every((id) => findBook(text, id))),
  ];
  const rows: SlideRow[] = [];

  for (const id of bookIds) {
    const [own, ...columns] = await Promise.all(
      texts.map(async (text) => ({
        book: await library.book(text, id),
        scheme: versification(text.versification),
      })),
    );
    const shown = new Set<string>();
    for (const unit of unitsOfRange(own.book, range)) {
      if (rows.length === MOST_VERSES) throw projectorProblems.tooManyVerses(MOST_VERSES);
      const address = own.book.address(unit);
      const kjvVerses: Place[] = own.scheme.isUnmatched(address)
        ? [{ ...address, only: own.scheme }]
        : own.scheme.toKjv(address);
      // Where two verses are one in another version, it is given once.
      const fresh = kjvVerses.filter((kjv) => !shown.has(toOsis(kjv)));
      for (const kjv of fresh) shown.add(toOsis(kjv));
      const beside = columns.map((column) =>
        fresh
          .map((kjv) => cellOf(column, kjv))
          .flatMap((cell) =>
            cell.kind === 'verses'
              ? cell.pieces.map((piece) => wordsToRead(column.book, piece.unit, piece))
              : cell.kind === 'title'
                ? [cell.text]
                : [],
          )
          .join(' '),
      );
      const label = own.book.marks(unit).find(({ kind }) => kind === 'label')?.text;
      const number = followsBible(lead) ? (label ?? String(address.verse)) : undefined;
      rows.push({
        cells: [wordsToRead(own.book, unit), ...beside],
        number,
        verse: toOsis(kjvVerses[0]),
        ref: toOsis(address),
      });
    }
  }
  if (!rows.length) throw projectorProblems.nothingToShow();
  const versions = texts.map(({ language, direction, abbreviation }) => ({
    language,
    direction,
    name: abbreviation,
  }));
  const slide: TextSlide = {
    kind: 'text',
    label: '',
    versions,
    rows,
    runsOn: followsBible(lead),
    footer: passageFooter(lead, { rows, versions }),
  };
  return { title: placeLabel(lead, range), slides: [slide] };
}
