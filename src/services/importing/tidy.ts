export { tidy } from '#core/text/tidy.ts';
