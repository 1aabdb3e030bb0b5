export const schema = {
  namedRanges: 'id, changedAt',
  stopLists: 'id, changedAt',
  studies: 'id, changedAt',
  pastedTexts: 'id, changedAt',
};

/** A range's pieces, a stop list's words or a study's address, under the user's name for it. */
export interface NamedValue {
  id: string;
  name: string;
  value: string;
  changedAt: number;
}

/** The text of a concordance that is not in the library. `value` is its body. */
export interface PastedText extends NamedValue {
  language: string;
}
