import { defineProblems } from '../problem.ts';

export const noteProblems = defineProblems('noteProblems', {
  noSuchNote: (id: string) => `There is no note with the id “${id}”.`,
  noSuchFile: () => 'This attachment is not on this device.',
  locked: () => 'This is encrypted. Unlock it with its password first.',
  readOnly: (title: string) => `“${title}” is read-only. Allow changes in its menu first.`,
  wrongPassword: () => 'That password is wrong. Nothing was changed.',
  wouldDecrypt: () => 'An encrypted note can be merged only into another encrypted note.',
  secretAlone: () => 'A secret cannot be merged into another note, where it would no longer be masked.',
  noPassword: () => 'Type a password.',
  alreadyEncrypted: () => 'This is encrypted already.',
  noCrypto: () =>
    'The browser allows encryption only where Lectern is served over HTTPS or from this device.',
  damagedSeal: () => 'The encrypted data is damaged. Restore it from a backup.',
  badNote: () => 'A note needs a title and a body that are text, as in { title: "Advent", body: "…" }.',
  badQuery: (near: string) =>
    `The search cannot be read near “${near}”. Check its brackets and quotation marks.`,
  badDate: (date: string) => `“${date}” is not a date. Write it as 2026-12-24, 2026-12 or 2026.`,
});
