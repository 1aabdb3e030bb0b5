import { editDistance } from '#core/text/edit-distance.ts';
import { lettersOf } from '#core/text/letters.ts';
import { tokenize } from '#core/text/tokenize.ts';
import type { Mark, Span, UnitDraft } from '#core/text/types.ts';
import { spliceUnit } from '#core/text/unit-writer.ts';

/**
 * The Aleppo source marks only the written form (ketiv), and leaves the read form (qere) in the running text
 * beside it. This moves each qere into its mark. `pairs` are the Leningrad Codex's for the same book, from
 * written letters to read forms; they tell how long a qere is and on which side it stands.
 */
export function liftQeres(source: UnitDraft, pairs: Map<string, string[]>): UnitDraft {
  let unit = source;
  for (let index = 0; index < (unit.marks?.length ?? 0); index++) {
    const mark = (unit.marks as Mark[])[index];
    if (mark.kind === 'qere') unit = liftQere(unit, mark, pairs);
  }
  return liftUnwritten(unit);
}

export const bareLetters = (words: string): string => lettersOf(words).join('');

function liftQere(unit: UnitDraft, ketiv: Mark, pairs: Map<string, string[]>): UnitDraft {
  const written = unit.text.slice(ketiv.from, ketiv.to);
  const withReading = (text: string): UnitDraft => ({
    ...unit,
    marks: unit.marks?.map((mark) => (mark === ketiv ? { ...mark, text } : mark)),
  });
  if (written.startsWith('(')) {
    const close = ketiv.from + written.indexOf(')');
    const opened = spliceUnit(withReading(''), { from: close, to: close + 1 });
    return spliceUnit(opened, { from: ketiv.from, to: ketiv.from + 1 });
  }
  const models = [written, ...(pairs.get(bareLetters(written)) ?? [])].map(bareLetters);
  const distance = ({ from, to }: Span): number =>
    Math.min(...models.map((model) => editDistance(model, bareLetters(unit.text.slice(from, to)))));
  const [qere] = candidates(unit.text, ketiv).sort((a, b) => distance(a) - distance(b));
  const reading = unit.text.slice(qere.from, qere.to).replace(/[[\]]/g, '');
  const cut = qere.from < ketiv.from ? { from: qere.from, to: ketiv.from } : { from: ketiv.to, to: qere.to };
  return spliceUnit(withReading(reading), cut);
}

/** One or two pointed words after the ketiv or, if a maqqef leads into them, before it. */
function candidates(text: string, ketiv: Span): Span[] {
  const words = tokenize(text);
  const isPointed = ({ from, to }: Span): boolean => /\p{M}/u.test(text.slice(from, to));
  const after = words.filter((word) => word.from >= ketiv.to).slice(0, 2);
  const before = words.filter((word) => word.to <= ketiv.from).slice(-2);
  return [
    ...after.filter(isPointed).map(({ to }) => ({ from: after[0].from, to })),
    ...before
      .reverse()
      .filter(isPointed)
      .map(({ from }) => ({ from: text[from - 1] === '[' ? from - 1 : from, to: before[0].to }))
      .filter(({ from }) => text[from - 1] === '־'),
  ];
}

/** `[word]` is read but not written. */
function liftUnwritten(unit: UnitDraft): UnitDraft {
  const match = /\[([^\]]*)\] ?/.exec(unit.text);
  if (!match) return unit;
  const from = match.index;
  const marks: Mark[] = [...(unit.marks ?? []), { kind: 'qere', from, to: from, text: match[1] }];
  return liftUnwritten(spliceUnit({ ...unit, marks }, { from, to: from + match[0].length }));
}
