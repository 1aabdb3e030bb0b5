import { createContext } from 'svelte';
import type { Verse, VerseRange } from '#core/references/osis.ts';
import type { Span, TextInfo } from '#core/text/types.ts';
import { readerAddress } from '#services/addresses.ts';
import type { ReaderExtension, WordInPlace } from '#services/reader-extensions.ts';
import {
  convertVerse,
  followsBible,
  pastTitle,
  placeLabel,
  rangeToOsis,
  verseRange,
} from '#services/references.ts';
import { preferredTexts } from './place.ts';

export type StudyTab = 'word' | 'references' | 'versions';
export type DialogName = 'place' | 'texts' | 'display' | 'bookmarks' | 'export' | 'tray' | 'cited';

/** The current verse, in the numbering of the text that leads there. */
export interface Spot {
  lead: TextInfo;
  verse: Verse;
}

/** What the parts of one reader share. */
export class Reading {
  /** The chosen texts, in order. */
  ids = $state.raw<string[]>([]);
  spot = $state.raw<Spot>();
  /** The verses that were asked for or tapped. */
  chosen = $state.raw<VerseRange>();
  hits = $state.raw<{ text: string; verse: Verse; spans: Span[] }>();
  word = $state.raw<WordInPlace>();
  tab = $state<StudyTab>();
  dialog = $state<DialogName>();
  extensions = $state.raw<ReaderExtension[]>([]);
  /** Rises when an extension's decorations change. */
  redraws = $state(0);

  /** The chosen verses, or else the current one. */
  get range(): VerseRange | undefined {
    return this.chosen ?? (this.spot && verseRange(this.spot.verse));
  }

  get label(): string {
    return this.spot && this.range ? placeLabel(this.spot.lead, this.range) : '';
  }

  get address(): string {
    return readerAddress(this.range ? rangeToOsis(this.range) : '', this.ids);
  }

  /** The current verse in KJV numbering, unless a document is being read. */
  get kjv(): Verse | undefined {
    if (!this.spot || !followsBible(this.spot.lead)) return undefined;
    const verse = convertVerse(this.spot.verse, this.spot.lead.versification, 'kjv').at(0);
    return verse && pastTitle(verse);
  }

  /** The texts in which a reference from here opens. */
  get bibles(): string[] {
    return this.spot?.lead.kind === 'bible' ? this.ids : preferredTexts();
  }
}

export const [useReading, provideReading] = createContext<Reading>();
