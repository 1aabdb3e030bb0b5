/** Passages as plain text and as Markdown, which differ only in their signs. */
import type { Inline, Paragraph, PassageWriter, Section } from './model.ts';

export const TEXT_SIGNS = {
  escape: (text: string): string => text,
  heading: (text: string, _level: number): string => text,
  emphasis: (text: string, _sign: string): string => text,
  call: (number: number): string => `[${number}]`,
  note: (number: number): string => `[${number}] `,
  lineEnd: '\n',
  rule: '* * *',
};
type Signs = typeof TEXT_SIGNS;

export const MARKDOWN_SIGNS: Signs = {
  escape: (text) => text.replace(/[\\`*_[\]<>#|~&]|^[-+=]|(?<=^\d+)[.)]/g, '\\$&'),
  heading: (text, level) => `${'#'.repeat(level)} ${text}`,
  emphasis: (text, sign) => text.replace(/\S(?:.*\S)?/s, (words) => sign + words + sign),
  call: (number) => `[^${number}]`,
  note: (number) => `[^${number}]: `,
  lineEnd: '  \n',
  rule: '---',
};

export class PlainWriter implements PassageWriter {
  private readonly parts: string[] = [];
  private readonly notes: string[] = [];

  constructor(private readonly signs: Signs) {}

  add({ heading, isSeparated, paragraphs }: Section): void {
    const { signs } = this;
    if (isSeparated) this.parts.push(signs.rule);
    if (heading) this.parts.push(signs.heading(signs.escape(heading), 2));
    paragraphs.forEach((paragraph, at) => {
      const runsOn = paragraph.kind === 'line' && paragraphs[at - 1]?.kind === 'line';
      const words = this.paragraph(paragraph);
      this.parts.push(runsOn ? `${this.parts.pop()}${signs.lineEnd}${words}` : words);
    });
  }

  finish(): string {
    return `${[...this.parts, ...this.notes.map((note, at) => this.signs.note(at + 1) + note)].join('\n\n')}\n`;
  }

  private paragraph({ kind, inlines }: Paragraph): string {
    const words = inlines
      .map((inline) => this.inline(inline))
      .join('')
      .trim();
    if (kind === 'heading') return this.signs.heading(words, 3);
    return kind === 'title' ? this.signs.emphasis(words, '*') : words;
  }

  private inline({ kind, text }: Inline): string {
    const { signs } = this;
    const words = signs.escape(text);
    if (kind === 'note') return signs.call(this.notes.push(words));
    if (kind === 'number') return `${signs.emphasis(words, '**')} `;
    return kind === 'plain' ? words : signs.emphasis(words, kind === 'bold' ? '**' : '*');
  }
}
