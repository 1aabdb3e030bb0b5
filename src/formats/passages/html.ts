import { FONTS, scriptOfText, type Display } from '#core/words/display.ts';
import { escapeMarkup as escape } from '../markup.ts';
import type { Inline, PassageWriter, Section } from './model.ts';

const STYLES = { title: 'font-style:italic', prose: 'margin:0.6em 0', line: 'margin:0' };

/** Styles are inline, because word processors drop a style sheet when HTML is pasted. */
export class HtmlWriter implements PassageWriter {
  private body = '';
  private readonly notes: string[] = [];

  /** Without a `title`, it writes a fragment and not a whole page. */
  constructor(
    private readonly display: Display,
    private readonly title?: string,
  ) {}

  add({ text, heading, isSeparated, paragraphs }: Section): void {
    const { font, size } = this.display.print[scriptOfText(text.language)];
    const style = `font-family:${FONTS[font]};font-size:${size}pt;line-height:${this.display.spacing}`;
    const blocks = paragraphs.map(({ kind, inlines }) => {
      const words = inlines.map((inline) => this.inline(inline)).join('');
      return kind === 'heading' ? `<h3>${words}</h3>` : `<p style="${STYLES[kind]}">${words}</p>`;
    });
    if (isSeparated) this.body += '<hr>\n';
    if (heading)
      this.body += `<h2 dir="auto" style="margin:1em 0 0.4em;break-after:avoid">${escape(heading)}</h2>\n`;
    this.body += `<div lang="${escape(text.language)}" dir="${escape(text.direction)}" style="${escape(style)}">\n${blocks.join('\n')}\n</div>\n`;
  }

  finish(): string {
    const notes = this.notes.map((note, at) => `<li id="note-${at + 1}" dir="auto">${note}</li>\n`).join('');
    const body = this.body + (notes && `<hr>\n<ol style="font-size:9pt">\n${notes}</ol>\n`);
    if (this.title === undefined) return body;
    return `<!doctype html>\n<html>\n<head><meta charset="utf-8"><title>${escape(this.title)}</title></head>\n<body>\n${body}</body>\n</html>\n`;
  }

  private inline({ kind, text }: Inline): string {
    const words = escape(text);
    if (kind !== 'note')
      return {
        plain: words,
        italic: `<i>${words}</i>`,
        bold: `<b>${words}</b>`,
        number: `<sup><bdi>${words}</bdi></sup>&nbsp;`,
      }[kind];
    const number = this.notes.push(words);
    return `<sup><a href="#note-${number}">[${number}]</a></sup>`;
  }
}
