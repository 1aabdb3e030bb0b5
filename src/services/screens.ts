import { createContext, type Component } from 'svelte';
import type { RowSubject } from '#core/results/list.ts';
import type { Route } from './addresses.ts';
import type { Focus } from './focus.svelte.ts';
import type { ReaderExtension } from './reader-extensions.ts';

/** The places on the navigation rail. A section shows once it has a screen. */
export type SectionName = 'read' | 'search' | 'letters' | 'notes' | 'worship' | 'library' | 'settings';

/** One line under the top box. */
export interface Suggestion {
  label: string;
  /** Says where it leads, or why it leads nowhere. */
  detail?: string;
  /** Higher comes first: a sure reference is 100, a command 60, a way to search the words 50 or less. */
  rank: number;
  /** Neither is set on a line that only explains. */
  address?: string;
  run?: () => void;
}

export interface RowAction {
  label: string;
  address: string;
  /** The highest comes first, and is what Enter on the row does. Reading the passage is 1; the default is 0. */
  rank?: number;
}

/**
 * What a feature tells the shell, from `features/<name>/screen.ts`. That file loads before the first verse
 * shows, so it must stay small and import the rest on demand.
 */
export interface Screen {
  /** The first part of its address. */
  name: string;
  label: () => string;
  /** Its page in docs/, which F1 shows. */
  manual: string;
  /** Without a section, the screen is reached only by its address. */
  section?: SectionName;
  /** Its place among the tabs of its section, lowest first. */
  order?: number;
  /** Shown without the rail, the top box or notices. */
  bare?: boolean;
  load: () => Promise<{ default: Component<{ route: Route }> | Component<Record<string, never>> }>;
  /** What it can do with the words in the top box. */
  suggest?: (input: string) => Suggestion[] | Promise<Suggestion[]>;
  /** What it can do with a row of any result list. */
  take?: (subject: RowSubject) => RowAction | RowAction[] | undefined;
  /** In a linked pane: the address to show when the current verse or word changes, if any. */
  follow?: (focus: Focus) => string | undefined;
  /** What it adds to the reader. This loads after the first verses show. */
  extendReader?: () => Promise<{ default: ReaderExtension }>;
}

/** The shell's screens, for a screen that holds others or takes their additions. */
export interface ScreenHost {
  screens: readonly Screen[];
  View: Component<{ route: Route; ready: Promise<void> }>;
}

export const [useScreenHost, provideScreenHost] = createContext<ScreenHost>();
