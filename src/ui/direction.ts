import { languageTag } from '#core/messages.ts';

/** The arrow keys that point back and onward, which change places in a mirrored layout. */
export function arrowKeys(): { back: string; onward: string } {
  // The direction changes with the language, and reading that makes a caller follow it.
  void languageTag();
  return document.dir === 'rtl'
    ? { back: 'ArrowRight', onward: 'ArrowLeft' }
    : { back: 'ArrowLeft', onward: 'ArrowRight' };
}
