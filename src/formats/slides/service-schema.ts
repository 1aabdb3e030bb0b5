/** What the order in an exported service may hold. */
import * as v from 'valibot';

const optionalText = v.optional(v.string());
/** Where a file is in the zip. */
const stored = { entry: v.string(), type: v.string() };
const pictureSchema = v.object({ kind: v.literal('image'), label: v.string(), ...stored });
const slideSchema = v.pipe(
  v.object({
    kind: v.literal('text'),
    label: v.string(),
    versions: v.pipe(
      v.array(
        v.object({ language: v.string(), direction: v.picklist(['ltr', 'rtl', 'auto']), name: optionalText }),
      ),
      v.minLength(1),
    ),
    rows: v.array(
      v.object({
        cells: v.array(v.string()),
        number: optionalText,
        verse: optionalText,
        ref: optionalText,
        style: v.optional(v.picklist(['heading', 'dim'])),
      }),
    ),
    runsOn: v.optional(v.boolean()),
    footer: v.string(),
    step: v.optional(v.number()),
  }),
  v.check(({ rows, versions }) => rows.every(({ cells }) => cells.length === versions.length)),
);
const sourceSchema = v.variant('kind', [
  v.object({ kind: v.literal('passage'), texts: v.array(v.string()), ref: v.string() }),
  v.object({ kind: v.literal('hymn'), hymn: v.string() }),
  v.object({ kind: v.literal('note'), note: v.string(), byParagraph: v.boolean() }),
  v.object({
    kind: v.picklist(['file', 'matrix', 'chart']),
    name: v.string(),
    ...stored,
  }),
]);
const texts = v.array(v.string());
const hymnSchema = v.object({
  ...v.entriesFromList(
    ['id', 'title', 'book', 'number', 'tune', 'metre', 'scripture', 'copyright', 'language', 'abc', 'solfa'],
    v.string(),
  ),
  ...v.entriesFromList(['authors', 'composers', 'themes', 'order'], texts),
  ranges: v.array(v.pipe(v.string(), v.regex(/^\w+\.\d{1,3}\.\d{1,3}(-\w+\.\d{1,3}\.\d{1,3})?$/))),
  stanzas: v.array(v.object({ label: v.string(), lines: texts })),
  attachments: v.array(
    v.object({
      id: v.string(),
      name: v.string(),
      kind: v.picklist(['midi', 'audio', 'video', 'slides']),
      cues: v.array(v.object({ seconds: v.number(), label: v.string() })),
      ...stored,
    }),
  ),
});

export const serviceSchema = v.object({
  format: v.number(),
  title: v.string(),
  items: v.array(
    v.object({
      id: v.string(),
      title: v.string(),
      source: sourceSchema,
      carried: v.optional(v.array(v.union([slideSchema, pictureSchema]))),
    }),
  ),
  hymns: v.optional(v.array(hymnSchema), []),
});
