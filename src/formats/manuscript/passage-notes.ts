import type { Stretch } from '#core/writing/edit.ts';
import { linesOf, type Block, type Inline } from './model.ts';

export interface QuotedPassage extends Stretch {
  label: string;
  text: string;
}

/** Puts a footnote after each passage that the text cites, the first time. Headings and footnotes get none. */
export async function addPassageNotes(
  blocks: Block[],
  quote: (text: string) => Promise<QuotedPassage[]>,
): Promise<void> {
  const quoted = new Set<string>();
  for (const line of linesOf(blocks.filter(({ kind }) => kind !== 'heading'))) {
    const inlines: Inline[] = [];
    for (const inline of line) {
      if (inline.kind !== 'text' || inline.code) {
        inlines.push(inline);
        continue;
      }
      let from = 0;
      for (const { to, label, text } of await quote(inline.text)) {
        if (quoted.has(label)) continue;
        quoted.add(label);
        const words: Inline[] = [
          { kind: 'text', text: label, italic: true },
          { kind: 'text', text: ` ${text}` },
        ];
        inlines.push(
          { ...inline, text: inline.text.slice(from, to) },
          { kind: 'note', blocks: [{ kind: 'paragraph', inlines: words }] },
        );
        from = to;
      }
      if (from < inline.text.length) inlines.push({ ...inline, text: inline.text.slice(from) });
    }
    line.splice(0, line.length, ...inlines);
  }
}
