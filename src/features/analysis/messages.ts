import { defineMessages } from '#ui/language.ts';

export const analysisMessages = defineMessages('analysis', {
  letters: 'Letters',
  lettersIntro: 'How often each letter occurs.',
  table: 'Words to books',
  tableIntro: 'Words, verses, chapters or books, to sort by value, size or frequency.',
  level: 'A row for each',
  word: 'Different word',
  verse: 'Verse',
  chapter: 'Chapter',
  book: 'Book',
  palindromes: 'Palindromes',
  palindromesIntro: 'Letters that read the same both ways.',
  steps: 'Alphabet runs',
  stepsIntro: 'Letters that go up or down the alphabet in equal steps, as a, c, e do.',
  step: 'Step',
  anyStep: 'Any',
  repeats: 'Repeats',
  repeatsIntro:
    'Every pair of passages that share a run of words, longest first. Choose a row to see them side by side.',
  leastWords: 'At least this many words',
  mirrors: 'Mirrors',
  mirrorsIntro: 'Every pair of places of which one is the other’s letters backwards, longest first.',
  divide: 'Divide anew',
  divideIntro:
    'Take the spaces out of a passage, and put them back elsewhere, so that every piece is a word of the Bible.',
  passage: 'Passage',
  divideExample: 'Genesis 1:1, word by word',
});
