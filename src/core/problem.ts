import { translation } from './messages.ts';

/** What survives the way out of a worker: enough to say the problem again in the page's language. */
export interface ProblemData {
  area: string;
  key: string;
  args: unknown[];
  english: string;
}

/** An error whose message is fit to show. */
export class Problem extends Error {
  override readonly name = 'Problem';

  constructor(readonly data: ProblemData) {
    const translated = translation(data.area, data.key);
    super(typeof translated === 'function' ? translated(...(data.args as never[])) : data.english);
  }
}

type Sentences = Record<string, (...args: never[]) => string>;
type Problems<English extends Sentences> = {
  readonly [Key in keyof English]: (...args: Parameters<English[Key]>) => Problem;
};

/** Turns sentences into error makers: `throw problems.noSuchText(id)`. Arguments must be plain data. */
export function defineProblems<English extends Sentences>(area: string, english: English): Problems<English> {
  const makers = Object.entries(english).map(([key, say]) => [
    key,
    (...args: never[]) => new Problem({ area, key, args, english: say(...args) }),
  ]);
  return Object.fromEntries(makers) as Problems<English>;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
