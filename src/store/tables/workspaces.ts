import type { Display } from '#core/words/display.ts';

export const schema = { workspaces: 'name' };

export interface Workspace {
  name: string;
  /** Of the panes screen: it holds the layout and every pane's place. */
  address: string;
  display: Display;
  savedAt: number;
}
