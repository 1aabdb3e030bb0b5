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
