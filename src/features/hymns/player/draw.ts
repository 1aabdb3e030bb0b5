import abcjs from 'abcjs';
import { printTitled } from '../print.ts';

/** Below this width the lines of the score are broken anew. */
const FULL_WIDTH = 640;

interface Drawn {
  startChar?: number;
  abselem?: { elemset?: Element[] };
}

/** Draws a score, and returns the elements of each note by its offset in the ABC. */
export function drawScore(
  box: HTMLElement,
  abc: string,
  width: number,
  semitones = 0,
  forPaper = false,
): Map<number, Element[]> {
  const font = 'Gentium Plus, Noto Serif Hebrew, serif';
  const [tune] = abcjs.renderAbc(box, abc, {
    responsive: 'resize',
    staffwidth: Math.max(width, 440),
    visualTranspose: semitones,
    foregroundColor: 'currentColor',
    selectTypes: false,
    oneSvgPerLine: forPaper,
    paddingleft: 4,
    paddingright: 4,
    format: { vocalfont: `"${font}" 13` },
    wrap: width < FULL_WIDTH ? { minSpacing: 1.2, maxSpacing: 2.6, preferredMeasuresPerLine: 3 } : undefined,
  });
  const signs = tune.lines.flatMap(({ staff = [] }) =>
    staff.flatMap(({ voices = [] }) => voices.flat() as Drawn[]),
  );
  return new Map(
    signs.flatMap(({ startChar = -1, abselem }) => (abselem?.elemset ? [[startChar, abselem.elemset]] : [])),
  );
}

/** Each ABC is a system or more; they follow one another down the page. */
export const printScore = (
  title: string,
  credit: string,
  scores: string[],
  semitones = 0,
  after?: (body: HTMLElement) => void,
): Promise<void> =>
  printTitled(title, credit, (body) => {
    for (const abc of scores)
      drawScore(body.appendChild(document.createElement('div')), abc, 720, semitones, true);
    after?.(body.appendChild(document.createElement('div')));
  });
