import type { Direction } from '#core/els/query.ts';
import type { JobControl } from '#core/job.ts';
import type { Span } from '#core/text/types.ts';
import { letterOptionParams, makeAddress, readLetterOptions } from '#services/addresses.ts';
import { checkSkips, readSkip, spellWord, type ElsRequest } from '#services/els.ts';
import { loadLetters, spanOfPositions, spanOfRange, type Letters } from '#services/letters.ts';
import { library } from '#services/library.svelte.ts';
import { messageOf } from '#ui/language.ts';

/** The fields of a search, as typed. Letter positions, if given, stand in for the range. */
export interface ElsForm {
  text: string;
  word: string;
  range: string;
  firstLetter: string;
  lastLetter: string;
  minSkip: string;
  maxSkip: string;
  direction: Direction;
  keepFinals: boolean;
  keepSpaces: boolean;
}

export type FormErrors = Partial<
  Record<'text' | 'word' | 'range' | 'positions' | 'minSkip' | 'maxSkip', string>
>;

export function readForm(params: URLSearchParams): ElsForm {
  const field = (name: string): string => params.get(name) ?? '';
  const direction = field('dir');
  const { keepFinals = false, keepSpaces = false } = readLetterOptions(params);
  return {
    text: field('text') || 'koren',
    word: field('word'),
    range: field('range'),
    firstLetter: field('from'),
    lastLetter: field('to'),
    minSkip: field('min'),
    maxSkip: field('max'),
    direction: direction === 'forwards' || direction === 'backwards' ? direction : 'both',
    keepFinals,
    keepSpaces,
  };
}

export const usesPositions = (form: ElsForm): boolean => Boolean(form.firstLetter || form.lastLetter);

export function formAddress(form: ElsForm): string {
  return makeAddress('els', {
    text: form.text,
    range: !usesPositions(form) && form.range.trim(),
    from: form.firstLetter.trim(),
    to: form.lastLetter.trim(),
    word: form.word.trim(),
    min: form.minSkip.trim(),
    max: form.maxSkip.trim(),
    dir: form.direction !== 'both' && form.direction,
    ...letterOptionParams(form),
  });
}

export function spanOfForm(letters: Letters, form: ElsForm): Span {
  return usesPositions(form)
    ? spanOfPositions(letters, form.firstLetter.trim(), form.lastLetter.trim())
    : spanOfRange(letters, form.range.trim());
}

/** The search that a form asks for, or a message for every field that is wrong. */
export async function checkForm(
  form: ElsForm,
  control: JobControl,
): Promise<{ request?: ElsRequest; errors: FormErrors }> {
  const errors: FormErrors = {};
  function check<Value>(field: keyof FormErrors, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      errors[field] = messageOf(error);
      return undefined;
    }
  }

  const text = check('text', () => library.text(form.text));
  if (!text) return { errors };
  const letters = await loadLetters(text, form, control);
  const span = check(usesPositions(form) ? 'positions' : 'range', () => spanOfForm(letters, form));
  check('word', () => spellWord(letters.stream, form.word));
  const minSkip = check('minSkip', () => readSkip(form.minSkip));
  const maxSkip = check('maxSkip', () => readSkip(form.maxSkip));
  if (!errors.minSkip && !errors.maxSkip) check('maxSkip', () => checkSkips({ minSkip, maxSkip }));
  if (!span || Object.keys(errors).length) return { errors };
  return { errors, request: { letters, span, word: form.word, minSkip, maxSkip, direction: form.direction } };
}
