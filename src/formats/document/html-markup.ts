import type { MarkKind } from '#core/text/types.ts';
import type { Composer } from '../import/composer.ts';
import { closeAll, type Attributes, type Close } from '../xml.ts';

// prettier-ignore
const STYLES = new Map<string, MarkKind>(Object.entries({
  i: 'italic', em: 'italic', cite: 'italic', b: 'bold', strong: 'bold', dt: 'bold', th: 'bold', u: 'underline',
  sup: 'raised', sub: 'small', small: 'small', big: 'large',
} as const));
// prettier-ignore
const CSS_STYLES: [RegExp, MarkKind][] = [
  [/font-style:\s*italic/, 'italic'], [/font-weight:\s*(bold|[6-9]00)/, 'bold'], [/small-caps/, 'smallCaps'],
];
const BLOCK =
  /^(p|div|section|article|aside|header|footer|main|tr|dd|dt|figure|figcaption|caption|hr|center|address|table)$/;
const NOT_TEXT = /^(script|style|template|noscript|iframe|object|select|button|textarea|nav|title|desc)$/;

/** The elements of HTML that carry meaning. Nothing else of a page, and none of its attributes, is kept. */
export class HtmlMarkup {
  /** For each open list, the number of its next item; NaN if it has bullets. */
  private readonly lists: number[] = [];
  private isPreformatted = false;

  constructor(private readonly out: Composer) {}

  text(text: string): void {
    (this.isPreformatted ? text.split('\n') : [text]).forEach((line, index) => {
      if (index) this.out.line();
      this.out.write(line);
    });
  }

  open(name: string, attributes: Attributes): Close | undefined {
    const { out, lists } = this;
    if (NOT_TEXT.test(name)) return out.capture();
    if (/^h[1-6]$/.test(name)) return out.heading(Number(name[1]));
    switch (name) {
      case 'br':
        return void out.line();
      case 'ol':
      case 'ul':
        lists.push(name === 'ol' ? Number(attributes.start) || 1 : NaN);
        return () => void lists.pop();
      case 'li':
        return this.item(Number(attributes.value));
      case 'blockquote':
        return closeAll(out.block(), out.style({ kind: 'quote' }));
      case 'pre':
        this.isPreformatted = true;
        return closeAll(out.block(), () => (this.isPreformatted = false));
    }
    if (name === 'td' || name === 'th') out.write(' ');
    const { style } = attributes;
    const kind = STYLES.get(name) ?? (style ? CSS_STYLES.find(([sign]) => sign.test(style))?.[1] : undefined);
    const endBlock = BLOCK.test(name) ? out.block() : undefined;
    return closeAll(kind && out.style({ kind }), endBlock);
  }

  private item(value: number): Close {
    const close = this.out.block();
    const depth = this.lists.length;
    const number = value || (this.lists.at(-1) ?? NaN);
    if (depth) this.lists[depth - 1] = number + 1;
    this.out.before({ kind: 'item', level: depth || 1, text: number ? `${number}.` : '•' });
    return close;
  }
}
