/** The verse and word that are being read, for whatever follows the reader. */
import { getContext, setContext } from 'svelte';
import type { Verse } from '#core/references/osis.ts';

export interface FocusedWord {
  text: string;
  language: string;
  /** Strong's numbers without leading zeros or letters: `H7225`. */
  numbers: string[];
}

export class Focus {
  /** In KJV numbering. */
  verse = $state.raw<Verse>();
  word = $state.raw<FocusedWord>();
  /** Whoever set the verse, so that it need not follow itself. */
  source: unknown;

  /** Every reader that is not in a free pane goes to this verse, given in KJV numbering. */
  goTo(verse: Verse, source?: unknown): void {
    this.source = source;
    this.verse = { ...verse };
  }
}

export const focus = new Focus();

/** What a screen may know of the pane that holds it. */
export interface PaneState {
  /** It leads and follows the `focus`. */
  readonly isLinked: boolean;
  /** It was touched last, so keys are meant for it. */
  readonly isActive: boolean;
  /** Steps back or forward through its own addresses. */
  travel(step: 1 | -1): void;
}

const WHOLE_PAGE: PaneState = { isLinked: true, isActive: true, travel: (step) => history.go(step) };
const PANE = Symbol('pane');

export const providePane = (pane: PaneState): PaneState => setContext(PANE, pane);

/** Call while a component starts. Outside a pane, the whole page counts as one. */
export const usePane = (): PaneState => getContext<PaneState | undefined>(PANE) ?? WHOLE_PAGE;
