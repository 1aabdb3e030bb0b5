/** For LuaLaTeX, which sets Hebrew and Greek as they are typed. */
import {
  byDirection,
  EMPHASES,
  isRightToLeft,
  type Block,
  type Emphasis,
  type Inline,
  type Manuscript,
  type Picture,
  type Run,
  type Table,
} from './model.ts';

const SIGNS: Partial<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '[': '{[}',
  ']': '{]}',
  '-': '-{}',
  '`': '\\textasciigrave{}',
};
const COMMANDS: Record<Emphasis | 'code', string> = {
  bold: 'textbf',
  italic: 'emph',
  strike: 'sout',
  highlight: 'highLight',
  underline: 'uline',
  code: 'texttt',
};
const SECTIONS = ['section', 'subsection', 'subsubsection', 'paragraph', 'subparagraph', 'subparagraph'];
const COUNTERS = ['enumi', 'enumii', 'enumiii', 'enumiv'];
const LANGUAGES = { he: 'hebrew', ar: 'arabic' };

const escaped = (text: string): string =>
  text.replace(/[\\~^[\]`{}$&#%_]|-(?=-)/g, (sign) => SIGNS[sign] ?? `\\${sign}`);

const textTex = (text: string): string =>
  byDirection(text)
    .map((part) =>
      part.language
        ? `\\foreignlanguage{${LANGUAGES[part.language]}}{${escaped(part.text)}}`
        : escaped(part.text),
    )
    .join('');

function runTex(run: Run): string {
  const tex = ['code' as const, ...EMPHASES]
    .filter((look) => run[look])
    .reduce((inner, look) => `\\${COMMANDS[look]}{${inner}}`, textTex(run.text));
  const address = run.link
    ?.replace(/[\\{}^~$ ]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)
    .replace(/[%#&]/g, '\\$&');
  return address ? `\\href{${address}}{${tex}}` : tex;
}

const environment = (name: string, content: string, argument = ''): string =>
  `\\begin{${name}}${argument}\n${content}\n\\end{${name}}`;

class LatexWriter {
  readonly pictures = new Map<string, Picture>();

  blocks(blocks: Block[], depth = 0): string {
    return blocks.map((block) => this.block(block, depth)).join('\n\n');
  }

  private line(inlines: Inline[]): string {
    const write = (inline: Inline): string => {
      if (inline.kind === 'text') return runTex(inline);
      if (inline.kind === 'break') return '\\leavevmode\\newline\n';
      if (inline.kind === 'note') return `\\footnote{${this.blocks(inline.blocks)}}`;
      if (!inline.picture) return textTex(`[${inline.alt}]`);
      const path = `image${this.pictures.size + 1}.${inline.picture.type}`;
      this.pictures.set(path, inline.picture);
      return `\\includegraphics[width=${inline.picture.width * 0.75}bp]{${path}}`;
    };
    return inlines.map(write).join('');
  }

  /** `depth` counts the numbered lists around it. */
  private block(block: Block, depth: number): string {
    switch (block.kind) {
      case 'paragraph':
        return isRightToLeft(block.inlines)
          ? environment('otherlanguage', `${this.line(block.inlines)}\n\\par`, '{hebrew}')
          : this.line(block.inlines);
      case 'heading':
        return `\\${SECTIONS[block.level - 1]}{${this.line(block.inlines)}}`;
      case 'quote':
        return environment('quote', this.blocks(block.blocks, depth));
      case 'list': {
        const { items, start } = block;
        const content = items
          .map((item) => `\\item ${this.blocks(item, depth + Number(start !== undefined))}`)
          .join('\n');
        if (start === undefined) return environment('itemize', content);
        const counter = start === 1 ? '' : `\\setcounter{${COUNTERS[Math.min(depth, 3)]}}{${start - 1}}\n`;
        return environment('enumerate', counter + content);
      }
      case 'code': {
        // Not verbatim: that cannot stand in a footnote, and the text could end it.
        const lines = block.text
          .split('\n')
          .map((line) => `\\mbox{}\\texttt{${escaped(line).replace(/\s/g, '~')}}`);
        return environment('flushleft', lines.join('\\\\\n'));
      }
      case 'rule':
        return '\\noindent\\rule{\\linewidth}{0.4pt}';
      case 'table':
        return this.table(block);
    }
  }

  private table({ rows, alignments }: Table): string {
    const setting = { none: 'raggedright', left: 'raggedright', center: 'centering', right: 'raggedleft' };
    const width = `\\dimexpr\\linewidth/${alignments.length}-2\\tabcolsep\\relax`;
    const columns = alignments.map((side) => `>{\\${setting[side]}\\strut{}}p{${width}}`).join('');
    const [head, ...body] = rows.map(
      (cells) => `${cells.map((cell) => this.line(cell)).join(' & ')} \\tabularnewline`,
    );
    return environment(
      'longtable',
      ['\\toprule', head, '\\midrule', '\\endhead', ...body, '\\bottomrule'].join('\n'),
      `{${columns}}`,
    );
  }
}

export function writeLatex({ title, blocks, page }: Manuscript): {
  source: string;
  pictures: Map<string, Picture>;
} {
  const writer = new LatexWriter();
  const body = writer.blocks(blocks);
  const [titleTex, header, font] = [
    textTex(title),
    textTex(page.header),
    page.font.replace(/[^\p{L}\p{N} -]/gu, ''),
  ];
  const languages = Object.values(LANGUAGES).filter((name) =>
    (body + titleTex + header).includes(`{${name}}`),
  );
  const lines = [
    '% !TeX program = lualatex',
    `\\documentclass[${Math.max(10, Math.min(12, Math.round(page.size)))}pt,${page.paper.toLowerCase()}paper]{article}`,
    '\\usepackage[margin=1in]{geometry}',
    '\\usepackage{fontspec,array,longtable,booktabs,fancyhdr,parskip,xcolor,graphicx}',
    '\\usepackage[normalem]{ulem}',
    '\\usepackage{luacolor,lua-ul}',
    '\\usepackage[english,bidi=basic]{babel}',
    ...languages.map((name) => `\\babelprovide[import]{${name}}`),
    `\\IfFontExistsTF{${font}}{\\babelfont{rm}[Renderer=HarfBuzz]{${font}}}{\\babelfont{rm}[Renderer=HarfBuzz]{FreeSerif}}`,
    '\\usepackage[hidelinks]{hyperref}',
    '\\setcounter{secnumdepth}{0}',
    `\\fancypagestyle{plain}{\\fancyhf{}\\renewcommand{\\headrulewidth}{0pt}\\fancyhead[C]{${header}}\\fancyfoot[C]{${page.pageNumbers ? '\\thepage' : ''}}}`,
    '\\pagestyle{plain}',
    `\\title{${titleTex}}\\author{}\\date{}`,
    environment('document', `${title && '\\maketitle\n\n'}${body}`),
  ];
  return { source: `${lines.join('\n')}\n`, pictures: writer.pictures };
}
