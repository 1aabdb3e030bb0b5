/** The markers of USFM, which USX and USFX spell as XML. */
import type { MarkKind } from '#core/text/types.ts';
import type { About } from '../import/about.ts';
import type { Attributes, Close } from '../xml.ts';
import type { BibleComposer } from './bible-composer.ts';
import { bookOfCode, isPeripheral } from './book-codes.ts';

const baseOf = (marker: string): string => marker.replace(/[\d-]+$/, '');

const HEADING = /^(s|ms|mr|sr|r|sp|qa|imt|is|iot|imte)$/;
const POETRY = /^(q|qr|qc|qm|qd|li|lh|lf|lim|tr)$/;
const PROSE = /^(p|m|po|pr|cls|pmo|pm|pmc|pmr|pi|mi|pc|ph|b|sd|lit)$/;
const INTRODUCTION = /^(ip|ipi|im|imi|ipq|imq|ipr|ipc|iq|ib|ili|io|iex|ie|cd)$/;
const NOT_TEXT = /^(id|ide|usfm|sts|rem|h|toc|toca|mt|mte|cl|cp|periph|restore)$/;

export const isParagraphMarker = (marker: string): boolean =>
  /^(d|nb|pb)$/.test(marker) ||
  [HEADING, POETRY, PROSE, INTRODUCTION, NOT_TEXT].some((kind) => kind.test(baseOf(marker)));

export const isNoteMarker = (marker: string): boolean => /^(f|fe|ef|x|ex)$/.test(marker);

export function openParagraph(out: BibleComposer, marker: string): Close | undefined {
  const base = baseOf(marker);
  if (base === 'd') return out.heading(undefined, 'title');
  if (HEADING.test(base)) return out.heading();
  if (INTRODUCTION.test(base)) return out.introduction();
  if (NOT_TEXT.test(base)) return out.capture(undefined, true);
  if (POETRY.test(base)) out.line(Number(marker.slice(base.length)) || 1);
  else if (PROSE.test(base)) out.block();
  else out.write(' ');
  return undefined;
}

// prettier-ignore
const STYLES = new Map<string, MarkKind>(Object.entries({
  add: 'italic', it: 'italic', em: 'italic', bk: 'italic', tl: 'italic', qs: 'italic', sls: 'italic', bd: 'bold',
  bdit: 'bold', nd: 'smallCaps', sc: 'smallCaps', wj: 'red', sup: 'raised', ord: 'raised',
} as const));

export function openCharacter(
  out: BibleComposer,
  marker: string,
  attributes: Attributes = {},
): Close | undefined {
  if (isNoteMarker(marker) || marker === 'rq') return out.note();
  if (marker === 'w')
    return out.word(attributes.strong ?? attributes.s, attributes['x-morph'] ?? attributes.m);
  if (marker === 'fig') return out.figure();
  if (/^(fr|xo|va|vp|ca|cat|fm)$/.test(marker)) return out.capture();
  if (/^t[hc][rc]?\d/.test(marker)) out.write(' ');
  const kind = STYLES.get(marker);
  return kind && out.style({ kind });
}

export function openBook(out: BibleComposer, code: string): void {
  out.book(code, bookOfCode(code));
  if (isPeripheral(code)) out.unknownBooks.delete(code);
}

/** The rest of an `\id` line usually names the translation, and may end in its abbreviation in brackets. */
export function describeById(about: About, remark: string): void {
  const title = remark.replace(/^\S+\.u?sfm\b|^\W+/i, '').trim();
  about.title ||= title;
  about.abbreviation ??= /\((\w{2,10})\)$/.exec(title)?.[1];
}
