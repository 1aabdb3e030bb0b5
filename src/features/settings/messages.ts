import { defineMessages } from '#ui/language.ts';

export const settingsMessages = defineMessages('settings', {
  modelMade: 'The translations are model-made.',
  theme: 'Theme',
  system: 'Like the device',
  light: 'Light',
  sepia: 'Sepia',
  dark: 'Dark',
  installing: 'Install',
  install: 'Install Lectern',
  installed: 'Lectern is installed on this device.',
  installWhy:
    'Installed, Lectern opens in a window of its own, and the browser takes better care of its data.',
  installHow:
    'Choose “Install” or “Add to Home Screen” in the browser’s menu. On an iPad or iPhone it is under Share.',
  credits: 'Texts and credits',
  about:
    'Lectern is free software under the MIT licence. It has no account and no tracking, and contacts no other site.',
  fonts: 'Fonts',
  fontsCredit: 'Gentium Plus by SIL International, and Noto Serif Hebrew by the Noto Project.',
});
