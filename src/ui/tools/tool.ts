import type { JobControl } from '#core/job.ts';
import type { Report, ToolInput } from '#core/results/report.ts';
import type { ToolParams } from '#core/results/tool-host.ts';

export type Values = Record<string, string>;

/** One field of a tool. Its name is its name in the address. */
export interface FieldSpec {
  name: string;
  label: string;
  /** `word` is in the text's alphabet, and `text` chooses a text of the library. */
  kind: 'word' | 'line' | 'number' | 'select' | 'check' | 'text' | 'area';
  /** The value when the address has none; for a `select`, by default, its first option. */
  fallback?: string;
  /** What an untouched form shows. Unlike a fallback, it can be cleared. */
  initial?: string;
  options?: { value: string; label: string }[];
  placeholder?: string;
  hint?: string;
  /** The tool does not run without it. */
  required?: boolean;
  folded?: boolean;
  /** A `word` keeps its points, and its keyboard has them. */
  withPoints?: boolean;
  /** Lets an `area` be filled from a file, which may set other fields too. */
  readFile?: (file: File) => Promise<{ fields: Values; warnings: Error[] }>;
  /** The field is offered only when this holds. */
  when?: (values: Values) => boolean;
}

export interface Tool {
  name: string;
  label: string;
  intro: string;
  /** `language` is that of the chosen text. */
  fields(language: string): FieldSpec[];
  examples?: { sample: string; description: string; params: ToolParams }[];
  /** Without it, the page shows its own content for this tool. */
  run?(input: ToolInput, control: JobControl): Promise<Report>;
}

export const fallbackOf = (field: FieldSpec): string => field.fallback ?? field.options?.[0].value ?? '';

/** Options from a record of labels. */
export const optionsOf = (labels: Record<string, string>): { value: string; label: string }[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));
