import { defineMessages } from '#ui/language.ts';

export const paneMessages = defineMessages('panes', {
  pane: (number: number, name: string) => `Pane ${number}: ${name}`,
  shows: 'What this pane shows',
  linked: 'Linked: moves with the other linked panes',
  besides: 'Add a pane beside',
  below: 'Add a pane below',
  wider: 'Make it wider',
  taller: 'Make it taller',
  back: 'Back in this pane',
  close: 'Close this pane',
  alone: 'Show on the whole screen',
  more: 'More for this pane',
  resize: 'Resize the panes',
  workspaces: 'Workspaces',
  name: 'Name for these panes',
  hint: 'A workspace keeps the panes, their places and the display settings.',
  remove: (name: string) => `Remove ${name}`,
  removed: (name: string) => `Removed “${name}”.`,
});
