import { FONTS, SCRIPTS, USUAL_DISPLAY, type Display } from '#core/words/display.ts';
import { preference } from './preferences.svelte.ts';

export * from '#core/words/display.ts';

const changes = preference<Partial<Display>>('reader.display', {});

export const currentDisplay = (): Display => ({ ...USUAL_DISPLAY, ...changes.value });

export function changeDisplay(change: Partial<Display>): void {
  changes.value = { ...changes.value, ...change };
}

const HIT_COLOURS = { yellow: '#e0a800', green: '#2f9e55', blue: '#3b82f6', red: '#e0483c' };

/** The custom properties that ui/styles/typeset.css reads. */
export function displayStyle({ screen, spacing, hitColour }: Display): string {
  const faces = SCRIPTS.map(
    (script) =>
      `--${script}-font:${FONTS[screen[script].font]};--${script}-size:${screen[script].size / 16}rem`,
  );
  return [...faces, `--spacing:${spacing}`, `--hit-colour:${HIT_COLOURS[hitColour]}`].join(';');
}
