import { fold } from './fold.ts';

/** The names of the packs that are not texts. */
const RESERVED = ['strongs', 'crossrefs'];

/** An id that reads well in an address, and that none of `others` has. */
export function freeId(abbreviation: string, others: readonly { id: string }[]): string {
  const stem =
    fold(abbreviation)
      .match(/[a-z\d]+/g)
      ?.join('-') ?? 'text';
  const taken = new Set([...RESERVED, ...others.map(({ id }) => id)]);
  let id = stem;
  for (let count = 2; taken.has(id); count++) id = `${stem}-${count}`;
  return id;
}
