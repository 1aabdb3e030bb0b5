import { fold, foldClusters } from '../text/fold.ts';
import type { Span } from '../text/types.ts';

const BEFORE = 40;
const LENGTH = 150;

/** Markdown without its signs, for a line in a list. */
export const withoutMarkup = (text: string): string =>
  text
    .replace(/!?\[([^\]\n]*?)(?:\|\d+)?\]\([^)\n]*\)/g, '$1')
    .replace(/^[ \t]*(?:#{1,6} |> ?|[-*+] (?:\[.\] )?)|\[\^\w+\]:?|\*+|==|\+\+|~~|`|\\(?=\W)/gm, '')
    .replace(/\s+/g, ' ')
    .trim();

/** The words around the first of some folded `words`, or else the opening. */
export function excerptOf(body: string, words: readonly string[] = []): { text: string; hits: Span[] } {
  const line = words.length
    ? body.split('\n').find((one) => words.some((word) => fold(withoutMarkup(one)).includes(word)))
    : undefined;
  if (line === undefined)
    return { text: withoutMarkup(body.slice(0, 2 * LENGTH)).slice(0, LENGTH), hits: [] };
  const text = withoutMarkup(line);
  const clusters = foldClusters(text);
  const owners = clusters.flatMap((cluster) => Array.from({ length: cluster.folded.length }, () => cluster));
  const folded = clusters.map((cluster) => cluster.folded).join('');
  const hits = words
    .flatMap((word) => {
      const at = folded.indexOf(word);
      return at < 0 ? [] : { from: owners[at].from, to: owners[at + word.length - 1].to };
    })
    .sort((a, b) => a.from - b.from)
    .filter(({ from }, index, all) => !index || from >= all[index - 1].to);
  const first = hits.at(0)?.from ?? 0;
  const start = first > BEFORE ? Math.min(first, text.indexOf(' ', first - BEFORE) + 1 || first) : 0;
  const shift = (start ? 1 : 0) - start;
  return {
    text: (start ? '…' : '') + text.slice(start, start + LENGTH),
    hits: hits
      .filter(({ from }) => from < start + LENGTH)
      .map(({ from, to }) => ({ from: from + shift, to: to + shift })),
  };
}
