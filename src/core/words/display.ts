export const SCRIPTS = ['latin', 'greek', 'hebrew'] as const;
export type Script = (typeof SCRIPTS)[number];

export const INTERLINEAR_LINES = [
  'transliteration',
  'gloss',
  'lemma',
  'parsing',
  'strongs',
  'value',
] as const;
export type InterlinearLine = (typeof INTERLINEAR_LINES)[number];

export const FONTS = {
  gentium: "'Gentium Plus', 'Noto Serif Hebrew', Georgia, serif",
  noto: "'Noto Serif Hebrew', 'Gentium Plus', serif",
  cardo: "Cardo, 'Gentium Plus', 'Noto Serif Hebrew', serif",
  serif: "'Times New Roman', serif",
  sans: 'system-ui, sans-serif',
};

/** Sizes are pixels on the screen and points in print. */
export type Faces = Record<Script, { font: keyof typeof FONTS; size: number }>;

/** How texts are shown. */
export interface Display {
  layout: 'paragraphs' | 'verses';
  parallel: 'columns' | 'stacked';
  differences: 'off' | 'letters' | 'points';
  titles: boolean;
  footnotes: boolean;
  numbers: 'western' | 'hebrew' | 'none';
  raisedNumbers: boolean;
  strongs: 'off' | 'inline' | 'lines';
  points: boolean;
  accents: boolean;
  dividers: boolean;
  breathings: boolean;
  transliteration: boolean;
  qere: 'both' | 'ketiv' | 'qere';
  interlinear: boolean;
  lines: InterlinearLine[];
  /** The tagged Bible whose words serve as glosses; empty for the lexicon's. */
  glossText: string;
  hover: boolean;
  screen: Faces;
  print: Faces;
  spacing: number;
  hitStyle: 'fill' | 'bold' | 'underline' | 'ink';
  hitColour: 'yellow' | 'green' | 'blue' | 'red';
}

const faces = (size: number, hebrewSize: number): Faces => ({
  latin: { font: 'gentium', size },
  greek: { font: 'gentium', size },
  hebrew: { font: 'noto', size: hebrewSize },
});

export const USUAL_DISPLAY: Display = {
  layout: 'paragraphs',
  parallel: 'columns',
  differences: 'off',
  titles: true,
  footnotes: true,
  numbers: 'western',
  raisedNumbers: true,
  strongs: 'off',
  points: true,
  accents: true,
  dividers: false,
  breathings: true,
  transliteration: false,
  qere: 'both',
  interlinear: false,
  lines: ['transliteration', 'gloss'],
  glossText: '',
  hover: true,
  screen: faces(19, 23),
  print: faces(11, 13),
  spacing: 1.6,
  hitStyle: 'fill',
  hitColour: 'yellow',
};

export function scriptOfText(language: string): Script {
  if (/^(he|hbo|arc|yi)\b/.test(language)) return 'hebrew';
  return /^(el|grc)\b/.test(language) ? 'greek' : 'latin';
}

export type Shaping = Pick<Display, 'points' | 'accents' | 'breathings'>;

/** Takes off the Hebrew and Greek marks that are not wanted. Other scripts keep theirs. */
export function shape(text: string, { points, accents, breathings }: Shaping): string {
  let shaped = text;
  if (!accents) shaped = shaped.replace(/[\u0591-\u05af\u05bd]/g, '');
  if (!points) shaped = shaped.replace(/\u034f|[\u05b0-\u05bc\u05bf\u05c1\u05c2\u05c7]/g, '');
  if (accents && breathings) return shaped;
  return shaped.replace(/\p{sc=Greek}\p{M}*/gu, (letter) => {
    let parts = letter.normalize('NFD');
    if (!accents) parts = parts.replace(/[\u0300\u0301\u0342]/g, '');
    if (!breathings) parts = parts.replace(/[\u0313\u0314]/g, '');
    return parts.normalize('NFC');
  });
}
