import type { Divisions } from '../analysis/redivide.ts';
import type { JobControl } from '../job.ts';
import type { MatrixPicture } from '../matrix/picture.ts';
import type { Excerpt, ResultList, Sorting } from './list.ts';

export interface ChartData {
  title: string;
  axis: string;
  labels: string[];
  series: { label: string; values: number[]; kind?: 'bar' | 'line' }[];
}

/** A matrix, and the address that opens the same picture in full. */
export interface MatrixPreview {
  picture: MatrixPicture;
  address: string;
}

export type Preview = { passages: { caption: string; excerpt: Excerpt }[] } | MatrixPreview;

/** Further work that a report offers, such as the same search on shuffled texts. */
export interface FollowUp {
  label: string;
  /** Starts by itself. Otherwise its label is a button. */
  isAutomatic?: boolean;
  run(control: JobControl): Promise<Report>;
}

/** What a tool found, as data, so that one view can show the work of every tool. */
export interface Report {
  figures?: { label: string; value: string }[];
  notes?: string[];
  warnings?: string[];
  charts?: ChartData[];
  /** A few rows to read at a glance. */
  table?: { columns: string[]; rows: string[][] };
  passage?: Excerpt;
  matrix?: MatrixPreview;
  divisions?: Divisions & Omit<Excerpt, 'hits'>;
  files?: { label: string; name: string; content: Blob }[];
  /** Shown above the list. */
  followUps?: FollowUp[];
  list?: ResultList;
  /** The order that the list is in. */
  sorting?: Sorting;
  preview?(index: number): Preview | Promise<Preview>;
}

/** An error that belongs beside one field. */
export class FieldError extends Error {
  constructor(
    readonly field: string,
    cause: unknown,
  ) {
    super(cause instanceof Error ? cause.message : String(cause), { cause });
  }
}

/** A tool's fields, as they were typed. */
export class ToolInput {
  constructor(
    private readonly values: Partial<Record<string, string>>,
    /** Shows a report before the work is done. */
    readonly publish: (partial: Report) => void = () => {},
  ) {}

  string(name: string): string {
    return this.values[name]?.trim() ?? '';
  }

  has(name: string): boolean {
    return this.string(name) !== '';
  }

  /** The first choice stands in for anything else. */
  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice {
    return choices.find((choice) => choice === this.string(name)) ?? choices[0];
  }

  /** Whatever `parse` throws is shown beside the field. */
  read<Value>(name: string, parse: (typed: string) => Value): Value {
    try {
      return parse(this.string(name));
    } catch (error) {
      throw new FieldError(name, error);
    }
  }
}
