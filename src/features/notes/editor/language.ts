import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { Tag, tags } from '@lezer/highlight';
import type { MarkdownConfig } from '@lezer/markdown';

const [highlighted, underlined] = [Tag.define(), Tag.define()];

function pairedSigns(name: string, sign: string, tag: Tag): MarkdownConfig {
  const delimiter = { resolve: name, mark: `${name}Mark` };
  const code = sign.charCodeAt(0);
  return {
    defineNodes: [
      { name, style: { [`${name}/...`]: tag } },
      { name: delimiter.mark, style: tags.processingInstruction },
    ],
    parseInline: [
      {
        name,
        after: 'Emphasis',
        parse(context, next, at) {
          if (next !== code || context.char(at + 1) !== code) return -1;
          const [opens, closes] = [context.slice(at + 2, at + 3), context.slice(at - 1, at)].map((beside) =>
            /\S/.test(beside),
          );
          return context.addDelimiter(delimiter, at, at + 2, opens, closes);
        },
      },
    ],
  };
}

/** HTML in a note is plain text, and the renderer has no subscripts or emoji names. */
export const NOTE_SYNTAX: MarkdownConfig[] = [
  pairedSigns('Highlight', '=', highlighted),
  pairedSigns('Underline', '+', underlined),
  { remove: ['HTMLBlock', 'HTMLTag', 'Subscript', 'Superscript', 'Emoji'] },
];

const style = HighlightStyle.define([
  { tag: tags.heading1, fontSize: '1.5em', fontWeight: '700' },
  { tag: tags.heading2, fontSize: '1.25em', fontWeight: '700' },
  { tag: [tags.heading, tags.strong], fontWeight: '700' },
  { tag: tags.emphasis, fontStyle: 'italic' },
  { tag: tags.strikethrough, textDecoration: 'line-through' },
  { tag: underlined, textDecoration: 'underline' },
  { tag: highlighted, backgroundColor: 'var(--hit)' },
  { tag: [tags.link, tags.url], color: 'var(--accent)' },
  { tag: tags.monospace, fontFamily: 'ui-monospace, monospace', fontSize: '0.85em' },
  { tag: [tags.processingInstruction, tags.contentSeparator], color: 'var(--ink-soft)' },
]);

/** Enter continues a list or a quotation. A plugin may put another language before this one with `Prec.high`. */
export const noteLanguage = (): Extension => [
  markdown({ base: markdownLanguage, extensions: NOTE_SYNTAX, completeHTMLTags: false }),
  syntaxHighlighting(style),
];
