/** A verse, a line or a paragraph, with its words in each version. */
export interface SlideRow {
  cells: string[];
  /** Set small before the words. */
  number?: string;
  /** For a verse: OSIS, in KJV numbering. */
  verse?: string;
  /** For a verse: OSIS, in the first version's numbering. */
  ref?: string;
  style?: 'heading' | 'dim';
}

export interface TextSlide {
  kind: 'text';
  /** Names it for the operator: `2`, `Refrain`. */
  label: string;
  versions: { language: string; direction: 'ltr' | 'rtl' | 'auto'; name?: string }[];
  rows: SlideRow[];
  /** Verses run on, as in a paragraph. Other rows stand each on a line. */
  runsOn?: boolean;
  /** The reference, or the hymn's number and credit. */
  footer: string;
  /** For a hymn: the place of its stanza in the order of singing. */
  step?: number;
}

export interface MediaSlide {
  kind: 'image' | 'video';
  label: string;
  blob: Blob;
}

export type Slide = TextSlide | MediaSlide;

/** What can be projected, or put in an order of service. */
export type Source =
  /** `ref` is one OSIS range, or several parted by commas. */
  | { kind: 'passage'; texts: string[]; ref: string }
  | { kind: 'hymn'; hymn: string }
  | { kind: 'note'; note: string; byParagraph: boolean }
  /** An image, a video, a PDF or a pptx. */
  | { kind: 'file'; name: string; blob: Blob }
  | { kind: 'matrix' | 'chart'; name: string; blob: Blob };

/** One source as slides. */
export interface Deck {
  title: string;
  slides: Slide[];
}

export interface ServiceItem {
  id: string;
  title: string;
  source: Source;
  /** Came with an imported service, for a device that lacks the text, hymn or note. */
  carried?: Slide[];
}

export interface Service {
  id: string;
  title: string;
  items: ServiceItem[];
  changedAt: number;
}

export const THEMES = {
  night: { background: '#000000', ink: '#ffffff', accent: '#ffd978' },
  blue: { background: '#10284a', ink: '#ffffff', accent: '#ffd978' },
  paper: { background: '#fbf6ea', ink: '#1d1a16', accent: '#8a2f1c' },
} as const;

export interface Look {
  theme: keyof typeof THEMES;
  font: 'serif' | 'sans';
  /** In hundredths of the screen's height. */
  margin: number;
  fades: boolean;
  background?: Blob;
}

export const USUAL_LOOK: Look = { theme: 'night', font: 'serif', margin: 5, fades: true };

export const FONTS: Record<Look['font'], string> = {
  serif: `'Gentium Plus', 'Noto Serif Hebrew', Georgia, serif`,
  sans: `'Noto Serif Hebrew', system-ui, sans-serif`,
};

/** Sizes in hundredths of the screen's height, and proportions of the size. Pagination and the view share them. */
export const TYPE = {
  least: 5.8,
  most: 11,
  footer: 7,
  leading: 1.32,
  gap: 0.45,
  number: 0.55,
  heading: 1.15,
  dim: 0.62,
} as const;
