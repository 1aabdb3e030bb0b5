import { defineMessages } from '#ui/language.ts';

export const keyMessages = defineMessages('keys', {
  title: 'Keyboard shortcuts',
  filter: 'Find a command',
  hint: 'These are the commands of this screen. Choose one, then press its new keys. Backspace takes its keys away.',
  none: 'None',
  press: 'Press the keys…',
  reset: 'Restore all the usual keys',
  needsModifier: 'Hold Ctrl, ⌘ or Alt, or use a function key, so that you can still type.',
  reserved: 'These keys are kept for copying, pasting, selecting and undoing.',
  taken: (key: string, label: string) => `${key} was the shortcut of “${label}”, which now has none.`,
});

export const helpMessages = defineMessages('help', {
  manual: 'Manual',
  page: 'Page of the manual',
  inEnglish: 'The manual is in English.',
  guide: 'A short guide',
  step: (step: number, steps: number) => `${step} of ${steps}`,
  start: 'Show me around',
  notNow: 'Not now',
  back: 'Back',
  next: 'Next',
  done: 'Done',
  welcome: 'Welcome to Lectern',
  welcomeText:
    'The box at the top takes a reference, a word, a number or a command. Everything stays on this device, and works offline.',
  read: 'Tap a word for its meaning and grammar. Tap a verse number to copy the verse, write a note on it or project it.',
  search:
    'Find words, phrases and Hebrew or Greek lemmas in any text. Results can be sorted, charted, saved and exported.',
  letters:
    'Look for letter sequences, number values and patterns. Beside each finding stands what chance alone would give.',
  notes:
    'References in your notes become links, and the reader shows which verses have notes. Notes are kept in this browser only, so make a backup now and then.',
  worship:
    'Import your hymns and hear their tunes. Put hymns, readings and notes in an order of service, and project it from a second window.',
  library:
    'Drop a Bible, a commentary or a document on Lectern, and every tool works on it. For help on any screen, press F1 or tap the question mark.',
  settings: 'Choose the language and the theme, and install Lectern on this device.',
});
