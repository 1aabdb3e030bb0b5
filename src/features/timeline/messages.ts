import { defineMessages } from '#ui/language.ts';

export const timelineMessages = defineMessages('timeline', {
  title: 'From Adam to the return from exile',
  axis: 'Years from Adam',
  life: 'Life',
  rule: 'Rule',
  event: 'Event',
  traditional: '* Placed by tradition',
  reckoning: 'How the years are reckoned',
  method:
    'The years are sums of the numbers in the Hebrew text. Reigns are laid end to end, though some overlapped, so the kings take longer here than historians allow.',
  afterTerah: 'Abraham leaves Haran when Terah dies (Acts 7:4)',
  fromCall: 'The 430 years run from Abraham’s call (Galatians 3:17)',
  years: (from: number, to: number) => (from === to ? `${from}` : `${from}–${to}`),
  lasting: (years: number) => (years === 1 ? '1 year' : `${years} years`),
});
