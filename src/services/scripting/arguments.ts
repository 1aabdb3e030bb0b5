import { defineProblems } from '#core/problem.ts';
import type { TextInfo } from '#core/text/types.ts';
import { library } from '../library.svelte.ts';

export const argumentProblems = defineProblems('argumentProblems', {
  notAnObject: () => 'This call takes one object, as in { text: "kjv" }.',
  notAString: (name: string, value: string) => `“${name}” must be a string, not ${value}.`,
  notAWholeNumber: (name: string, least: number, value: string) =>
    `“${name}” must be a whole number from ${least} up, not ${value}.`,
});

const show = (value: unknown): string =>
  typeof value === 'object' ? JSON.stringify(value) : `${value as string}`;

/** Checks what a script passed, since the console has no type checker. */
export class Arguments {
  private readonly values: Record<string, unknown>;

  constructor(given: unknown) {
    if (typeof given !== 'object' || given === null) throw argumentProblems.notAnObject();
    this.values = given as Record<string, unknown>;
  }

  has(name: string): boolean {
    return this.values[name] !== undefined && this.values[name] !== null;
  }

  string(name: string): string {
    const value = this.values[name];
    if (typeof value !== 'string') throw argumentProblems.notAString(name, show(value));
    return value;
  }

  optionalString(name: string): string | undefined {
    return this.has(name) ? this.string(name) : undefined;
  }

  /** `Infinity` passes, to mean "no bound". */
  wholeNumber(name: string, least: number): number {
    const value = this.values[name];
    if (typeof value === 'number' && value >= least && Math.floor(value) === value) return value;
    throw argumentProblems.notAWholeNumber(name, least, show(value));
  }

  optionalWholeNumber(name: string, least: number): number | undefined {
    return this.has(name) ? this.wholeNumber(name, least) : undefined;
  }

  text(name = 'text'): TextInfo {
    return library.text(this.string(name));
  }
}
