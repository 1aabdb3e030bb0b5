import { Parser } from 'htmlparser2';
import { importProblems } from './import/problems.ts';
import { MAX_DEPTH, type Close, type MarkupHandler } from './xml.ts';

/** Web pages leave tags unclosed, which nests them deeper than their authors meant. */
const MAX_HTML_DEPTH = 1000;

/** Walks HTML, or a piece of XML that need not be well formed. It only reads: nothing is run or fetched. */
export function walkLoosely(markup: string, handler: MarkupHandler, syntax: 'html' | 'xml'): void {
  const limit = syntax === 'xml' ? MAX_DEPTH : MAX_HTML_DEPTH;
  const closers: (Close | undefined)[] = [];
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if (closers.length >= limit) throw importProblems.tooDeep(limit);
        closers.push(handler.open(name, attributes));
      },
      onclosetag: () => closers.pop()?.(),
      ontext: (text) => handler.text(text),
    },
    { xmlMode: syntax === 'xml', recognizeSelfClosing: true },
  );
  parser.end(markup);
}
