import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findInFrame } from '#core/matrix/find-near.ts';
import { frameAround, frameHolds, positionAt, trimFrame } from '#core/matrix/grid.ts';
import { excerptAsText } from '#core/matrix/picture.ts';
import { matrixAsSvg } from '#formats/matrix-svg.ts';

const lettersIn = (grid, { top, left, rows, columns }) =>
  Array.from({ length: rows * columns }, (_, cell) =>
    positionAt(grid, top + Math.floor(cell / columns), left + (cell % columns)),
  ).filter((at) => at >= 0);

it('trims no letter from a frame, and knows which letters a frame holds', () => {
  const grids = fc.record({
    letterCount: fc.constant(90),
    width: fc.integer({ min: 1, max: 20 }),
    cylinder: fc.boolean(),
  });
  const [place, size] = [fc.integer({ min: -9, max: 20 }), fc.integer({ min: 1, max: 25 })];
  const property = fc.property(
    grids,
    fc.record({ top: place, left: place, rows: size, columns: size }),
    fc.nat(89),
    (grid, frame, at) => {
      const trimmed = trimFrame(grid, frame);
      expect(lettersIn(grid, trimmed)).toEqual(lettersIn(grid, frame));
      expect(frameHolds(grid, trimmed, at)).toBe(lettersIn(grid, frame).includes(at));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('frames letters across the seam of a cylinder', () => {
  const grid = { letterCount: 100, width: 10, cylinder: true };
  expect(frameAround(grid, [19, 30])).toEqual({ top: 1, left: 9, rows: 2, columns: 2 });
  expect(frameAround({ ...grid, cylinder: false }, [19, 30]).columns).toBe(10);
});

const text = 'cxxxxaxxxxt<cat&';
const grid = { letterCount: 16, width: 4, cylinder: false };
const frame = { top: 0, left: 0, rows: 4, columns: 4 };
const codesOf = (letters) => Uint16Array.from(letters, (letter) => letter.charCodeAt(0));

it('marks the sequence nearest to the middle, and none that leaves the frame', () => {
  expect(findInFrame(codesOf(text), grid, frame, [...codesOf('tac')])).toEqual({ start: 10, skip: -5 });
  expect(
    findInFrame(codesOf(text), grid, { ...frame, top: 1, rows: 2 }, [...codesOf('cat')]),
  ).toBeUndefined();
});

it('writes an excerpt as text, and as SVG in which text stays text', () => {
  const picture = {
    grid,
    direction: 'ltr',
    language: 'en',
    glyph: (at) => text[at],
    marks: [{ label: '<b>', positions: [0, 5] }],
  };
  expect(excerptAsText(picture, { ...frame, rows: 2, columns: 2 })).toBe('[c] x\n x [a]');
  const { svg } = matrixAsSvg(picture, frame, '<script>');
  expect(svg).not.toMatch(/<script|<b>/);
  expect(svg).toContain('>&amp;</text>');
});
