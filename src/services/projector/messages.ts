import { formatNumber } from '#core/messages.ts';
import { defineProblems } from '#core/problem.ts';

export const projectorProblems = defineProblems('projectorProblems', {
  nothingToShow: () => 'This has no words to show.',
  tooManyVerses: (most: number) => `At most ${formatNumber(most)} verses can be sent at once.`,
  tooManyPages: (most: number) => `A PDF can have at most ${formatNumber(most)} pages.`,
  unknownFile: (name: string) =>
    `${name} cannot be projected. Choose an image, a video, a PDF or a pptx file.`,
  unreadable: (name: string) => `${name} is damaged, locked, or in a form that this browser cannot show.`,
  readerFailed: () => 'Reading the PDF stopped unexpectedly. Please try again.',
  lockedNote: () => 'Encrypted notes and secrets are never sent to the projector.',
  notAnItem: () => 'Give { text, ref }, { hymn } or null.',
  windowBlocked: () =>
    'The browser blocked the projector’s window. Allow pop-ups for Lectern, and try again.',
});
