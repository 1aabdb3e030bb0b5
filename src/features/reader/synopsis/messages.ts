import { defineMessages } from '#ui/language.ts';

export const synopsisMessages = defineMessages('synopsis', {
  passages: 'Passages',
  example: '2 Sam 22; Ps 18',
  show: 'Show',
  asList: 'One under another',
  gospels: 'Gospel parallels',
  allParallels: 'All Gospel parallels',
  previous: 'Previous passage',
  next: 'Next passage',
  none: (place: string) => `The table has no parallel to ${place} in another Gospel.`,
  readOn: 'Read on in the reader',
});
