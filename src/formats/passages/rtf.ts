import { SCRIPTS, scriptOfText, type Display } from '#core/words/display.ts';
import type { Inline, PassageWriter, Section } from './model.ts';

const FONT_NAMES = {
  gentium: 'Gentium Plus',
  noto: 'Noto Serif Hebrew',
  cardo: 'Cardo',
  serif: 'Times New Roman',
  sans: 'Arial',
};
const STYLES = { heading: '\\sb200\\sa80\\keepn\\b', title: '\\sa80\\i', prose: '\\sa120', line: '\\sa0' };

/** RTF is ASCII: anything else is a signed 16-bit number, with a stand-in for old readers. */
const escape = (text: string): string =>
  text.replace(/[\\{}]/g, '\\$&').replace(/[^ -~]/g, (unit) => `\\u${(unit.charCodeAt(0) << 16) >> 16}?`);

export class RtfWriter implements PassageWriter {
  private body = '';

  constructor(private readonly display: Display) {}

  add({ text, heading, isSeparated, paragraphs }: Section): void {
    const script = scriptOfText(text.language);
    const [font, size] = [SCRIPTS.indexOf(script), this.display.print[script].size * 2];
    const direction = text.direction === 'rtl' ? '\\rtlpar\\rtlch' : '\\ltrpar\\ltrch';
    if (isSeparated) this.body += '{\\pard\\brdrb\\brdrs\\brdrw10\\sa120\\par}\n';
    if (heading) this.body += `{\\pard\\sb240\\sa120\\keepn\\f0\\fs28\\b ${escape(heading)}\\par}\n`;
    for (const { kind, inlines } of paragraphs) {
      this.body += `{\\pard${direction}\\f${font}\\af${font}\\fs${size}\\afs${size}${STYLES[kind]} ${inlines.map(inline).join('')}\\par}\n`;
    }
  }

  finish(): string {
    const fonts = SCRIPTS.map(
      (script, at) => `{\\f${at}\\fnil ${FONT_NAMES[this.display.print[script].font]};}`,
    );
    return `{\\rtf1\\ansi\\uc1\\deff0{\\fonttbl${fonts.join('')}}\n${this.body}}\n`;
  }
}

function inline({ kind, text }: Inline): string {
  const words = escape(text);
  if (kind === 'note') return `{\\super\\chftn}{\\footnote\\pard\\plain\\fs18{\\super\\chftn} ${words}}`;
  return { plain: words, italic: `{\\i ${words}}`, bold: `{\\b ${words}}`, number: `{\\super ${words}}\\~` }[
    kind
  ];
}
