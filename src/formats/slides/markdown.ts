import MarkdownIt from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import type { SlideRow, TextSlide } from '#core/projector/slides.ts';

type Token = ReturnType<typeof parser.parse>[number];

/** Stands for a picture until its file is found. `source` is its address in the note. */
export interface PicturePlace {
  kind: 'picture';
  source: string;
}

const parser = new MarkdownIt().use(footnotes);
const NEIGHBOUR_LETTERS = 110;

function wordsOf({ children }: Token): string {
  const parts = (children ?? []).map(({ type, content }) => {
    if (type.endsWith('break')) return ' ';
    return type === 'text' || type === 'code_inline' ? content : '';
  });
  // The marks of highlights, underlines, links between notes and tasks are not words.
  return parts
    .join('')
    .replace(/==|\+\+|\[\[|\]\]|^\[[ xX]\] /g, '')
    .trim();
}

/** The paragraphs, headings, items and table rows of a note, in groups that headings, rules and pictures divide. */
function sectionsOf(markdown: string): (SlideRow[] | PicturePlace)[] {
  let rows: SlideRow[] = [];
  const sections: (SlideRow[] | PicturePlace)[] = [rows];
  const pictures: PicturePlace[] = [];
  let isInTable = false;
  const tokens = parser.parse(markdown, {});
  let bullet = '';
  for (const [at, token] of tokens.entries()) {
    if (token.type === 'footnote_block_open') break;
    if (token.type === 'heading_open' || token.type === 'hr') sections.push((rows = []));
    if (token.type === 'list_item_open') bullet = token.info ? `${token.info}. ` : '• ';
    if (/^table_/.test(token.type)) isInTable = token.nesting > 0;
    // A picture follows its paragraph, or its whole table.
    if (pictures.length && !isInTable) sections.push(...pictures.splice(0), (rows = []));
    // Fenced blocks are left out: code and sol-fa are not for the room.
    if (token.type !== 'inline') continue;
    const words = wordsOf(token);
    for (const image of token.children?.filter(({ type }) => type === 'image') ?? [])
      pictures.push({ kind: 'picture', source: String(image.attrGet('src')) });
    if (/^t[dh]_open$/.test(tokens[at - 1].type) && tokens[at - 2].type !== 'tr_open')
      rows[rows.length - 1].cells[0] += ` · ${words}`;
    else
      rows.push({
        cells: [words && bullet + words],
        ...(tokens[at - 1].type === 'heading_open' && { style: 'heading' }),
      });
    bullet = '';
  }
  return sections
    .map((part) => (Array.isArray(part) ? part.filter(({ cells }) => cells[0]) : part))
    .filter((part) => !Array.isArray(part) || part.length);
}

/** A neighbour shows only its near end, so that the paragraph being read keeps the room. */
function dimmed(row: SlideRow | undefined, side: 'before' | 'after'): SlideRow[] {
  if (!row) return [];
  const [words] = row.cells;
  if (words.length <= NEIGHBOUR_LETTERS) return [{ cells: [words], style: 'dim' }];
  const near =
    side === 'before'
      ? words.slice(-NEIGHBOUR_LETTERS).replace(/^\S*\s/, '…')
      : words.slice(0, NEIGHBOUR_LETTERS).replace(/\s\S*$/, '…');
  return [{ cells: [near], style: 'dim' }];
}

/** A slide for each picture, and each section of a note or, `byParagraph`, each paragraph with its neighbours dimmed. */
export function slidesOfMarkdown(
  markdown: string,
  title: string,
  byParagraph: boolean,
): (TextSlide | PicturePlace)[] {
  const sections = sectionsOf(markdown);
  const all = sections.filter((part) => Array.isArray(part)).flat();
  let at = -1;
  const withNeighbours = (row: SlideRow): SlideRow[] => {
    at++;
    return [...dimmed(all[at - 1], 'before'), row, ...dimmed(all.at(at + 1), 'after')];
  };
  return sections
    .flatMap((part): typeof sections =>
      byParagraph && Array.isArray(part) ? part.map(withNeighbours) : [part],
    )
    .map((part, index) =>
      Array.isArray(part)
        ? {
            kind: 'text',
            label: String(index + 1),
            versions: [{ language: '', direction: 'auto' }],
            rows: part,
            footer: title,
          }
        : part,
    );
}
