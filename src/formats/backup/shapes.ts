/** A backup may come from someone else, so what goes into the notes' tables is checked first. */
import * as v from 'valibot';

const text = v.optional(v.string());
const clock = v.record(v.string(), v.number());

const task = v.looseObject({
  ...v.entriesFromList(['id', 'title', 'state', 'start', 'due', 'people'], v.string()),
  ...v.entriesFromList(['level', 'priority', 'completion', 'cost'], v.number()),
});

const content = v.looseObject({
  title: v.string(),
  body: v.string(),
  tags: v.array(v.string()),
  order: v.number(),
  createdAt: v.number(),
  value: text,
  colour: text,
  tasks: v.optional(v.array(task)),
  anchor: v.optional(v.looseObject({ text: v.string(), range: v.string(), label: v.string() })),
});

const revision = v.pipe(
  v.looseObject({
    id: v.string(),
    writer: v.string(),
    clock,
    at: v.number(),
    parent: v.string(),
    gone: v.optional(v.boolean()),
    lock: text,
    label: text,
    content: v.optional(content),
    sealed: v.optional(v.instance(Uint8Array)),
  }),
  v.check((one) => Boolean(one.gone ?? (one.lock ? one.sealed : one.content))),
);

const ROWS: Partial<Record<string, v.GenericSchema>> = {
  noteItems: v.looseObject({
    id: v.string(),
    kind: v.string(),
    heads: v.pipe(v.array(revision), v.minLength(1)),
  }),
  noteVersions: v.looseObject({ id: v.string(), item: v.string(), revision }),
  noteFiles: v.looseObject({ id: v.string(), lock: text, blob: v.instance(Blob) }),
  syncLedger: v.looseObject({ id: v.string(), print: v.string(), clock }),
};

export const areSoundRows = (table: string, rows: unknown): rows is object[] =>
  v.is(v.array(ROWS[table] ?? v.looseObject({})), rows);

export const MANIFEST_SHAPE = v.looseObject({
  madeAt: v.number(),
  title: text,
  tables: v.record(v.string(), v.array(v.string())),
  preferences: v.record(v.string(), v.unknown()),
});
