import { escapeMarkup } from '../markup.ts';

const NAMED_PART =
  /^(chapter|kapitel|chapitre|cap[ií]tulo|capitolo|hoofdstuk|פרק|part|teil|partie|parte|deel) (\d+|[IVXLC]+|[א-ת]['׳]?)(?!\p{L})/iu;

const isHeading = (line: string): boolean =>
  line.length <= 80 &&
  !/[.,;!?]$/.test(line) &&
  (NAMED_PART.test(line) || (/\p{Lu}{4}/u.test(line) && !/\p{Ll}/u.test(line)));

/** Lines that were broken to fit a width, and not for sense. */
const isWrapped = (lines: string[]): boolean =>
  lines.slice(0, -1).every(({ length }) => length >= 50 && length <= 100);

/** Empty lines part paragraphs; in a text that has none, or among long lines, every line is one. */
export function plainToHtml(text: string): string {
  const blocks = text
    .trim()
    .split(/\n\s*\n/)
    .map((block) => block.split('\n').map((line) => line.trim()));
  const paragraphs = blocks.flatMap((lines) => {
    const standAlone =
      blocks.length === 1 ||
      lines.some(({ length }) => length > 100) ||
      lines.every((line) => /^\d/.test(line));
    return standAlone ? lines.map((line) => [line]) : [lines];
  });
  return paragraphs
    .map((lines) => {
      const html = lines.map(escapeMarkup).join(isWrapped(lines) ? ' ' : '<br>');
      return paragraphs.length > 1 && lines.length === 1 && isHeading(lines[0])
        ? `<h1>${html}</h1>`
        : `<p>${html}</p>`;
    })
    .join('');
}
