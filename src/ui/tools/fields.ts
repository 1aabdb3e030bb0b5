/** The fields that many tools share. */
import { uiMessages } from '../messages.ts';
import { toolMessages as m } from './messages.ts';
import { optionsOf, type FieldSpec } from './tool.ts';

export const wordField = (label = m.word): FieldSpec => ({
  name: 'word',
  label,
  kind: 'word',
  required: true,
});

export const textField = (fallback: string): FieldSpec => ({
  name: 'text',
  label: uiMessages.text,
  kind: 'text',
  fallback,
});

export const rangeField = (): FieldSpec => ({
  name: 'range',
  label: m.range,
  kind: 'line',
  placeholder: m.wholeText,
});

export const spacesField = (): FieldSpec => ({
  name: 'spaces',
  label: m.spaces,
  kind: 'check',
  folded: true,
});

export const numberField = (
  name: string,
  label: string,
  fallback: number | '',
  folded = true,
): FieldSpec => ({
  name,
  label,
  kind: 'number',
  fallback: String(fallback),
  folded,
});

export const selectField = (
  name: string,
  label: string,
  labels: Record<string, string>,
  folded = false,
): FieldSpec => ({
  name,
  label,
  kind: 'select',
  options: optionsOf(labels),
  folded,
});

export const checkField = (name: string, label: string): FieldSpec => ({
  name,
  label,
  kind: 'check',
  folded: true,
});

/** The text, the range, and whether to read down the columns of a matrix. */
export const courseFields = (): FieldSpec[] => [
  { ...textField('wlc'), folded: true },
  rangeField(),
  { ...numberField('columns', m.columns, ''), placeholder: m.alongLines },
  { ...spacesField(), when: (values) => Boolean(values.columns) },
];

export const fitField = (): FieldSpec =>
  selectField('fit', m.fit, { whole: m.whole, inside: m.inside, across: m.across });

export const distinctField = (): FieldSpec =>
  selectField('distinct', m.distinct, { '': m.everyHit, spellings: m.spellings, stems: m.stems }, true);

/** `systems` gives each system's name by its id. */
export const systemFields = (
  systems: Record<string, string>,
  name = 'system',
  label = m.system,
  reversed = m.reversed,
): FieldSpec[] => [
  selectField(name, label, { '': m.usualSystem, ...systems }, true),
  checkField(`${name}Reversed`, reversed),
];

/** `imported` gives each imported list's title by its id. */
export const dictionaryField = (fallback: string, imported: Record<string, string>): FieldSpec => ({
  ...selectField('words', m.dictionary, {
    common: m.common,
    lexicon: m.lexicon,
    forms: m.forms,
    ...imported,
  }),
  fallback,
});
