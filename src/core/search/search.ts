import { lastAtMost } from '../sorted.ts';
import type { FoldOptions } from '../text/fold.ts';
import type { Span } from '../text/types.ts';
import { foldedUnits, PatternFinder, unitText } from './patterns.ts';
import { isPattern, type Pattern, type Query } from './query.ts';
import { pairRuns, phraseRuns, uniteRuns, unitsOfRuns, type Runs } from './runs.ts';
import { concatenate, intersect, sliceOf, subtract, unite, upTo } from './sets.ts';
import { matchTerm, type Corpus } from './terms.ts';

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Value;
}

/** Runs queries on one text. Finding the units is cheap; the hits in a unit are worked out when asked for. */
export class Search {
  private readonly knownUnits = new Map<Query, Uint32Array>();
  private readonly knownRuns = new Map<Query, Runs>();
  private readonly finders = new Map<Pattern, PatternFinder>();

  constructor(
    readonly corpus: Corpus,
    private readonly options: FoldOptions = {},
  ) {}

  /** The units that match, in order. `scope` is ordered and has no overlaps. */
  units(query: Query, scope?: readonly Span[]): Uint32Array {
    const units = remembered(this.knownUnits, query, () => this.findUnits(query));
    return scope ? concatenate(scope.map((span) => sliceOf(units, span))) : units;
  }

  /** What made a unit match, as offsets from its start. A stretch may run on past its end. Needs the books. */
  hits(query: Query, unit: number): Span[] {
    const hits = this.findHits(query, unit).sort((a, b) => a.from - b.from || a.to - b.to);
    return hits.filter((hit, at) => !at || hit.from !== hits[at - 1].from || hit.to !== hits[at - 1].to);
  }

  private findUnits(query: Query): Uint32Array {
    const { index } = this.corpus;
    if (isPattern(query)) return this.patternUnits(query);
    if (query.kind === 'not') return subtract(upTo(index.unitCount), this.units(query.part));
    if (!('parts' in query)) return unitsOfRuns(index, this.runs(query));
    if (query.kind === 'or') return query.parts.map((part) => this.units(part)).reduce(unite);
    const start = query.parts.find((part) => part.kind !== 'not') ?? query.parts[0];
    return query.parts.reduce((units, part) => {
      if (part === start) return units;
      return part.kind === 'not'
        ? subtract(units, this.units(part.part))
        : intersect(units, this.units(part));
    }, this.units(start));
  }

  private runs(query: Query): Runs {
    const { corpus, options } = this;
    return remembered(this.knownRuns, query, () => {
      if ('left' in query)
        return pairRuns(corpus.index, query, this.runs(query.left), this.runs(query.right));
      if ('parts' in query) return query.parts.map((part) => this.runs(part)).reduce(uniteRuns);
      const terms = query.kind === 'phrase' ? query.terms : query.kind === 'term' ? [query] : [];
      return phraseRuns(
        corpus.index,
        terms.map((term) => matchTerm(corpus, term, options)),
      );
    });
  }

  private finder(pattern: Pattern): PatternFinder {
    return remembered(this.finders, pattern, () => new PatternFinder(pattern, this.options));
  }

  private patternUnits(pattern: Pattern): Uint32Array {
    const { index, books = [] } = this.corpus;
    const finder = this.finder(pattern);
    const units: number[] = [];
    books.forEach((book, at) => {
      foldedUnits(book, this.options).forEach((folded, unit) => {
        if (finder.test(folded)) units.push(index.data.bookUnits[at] + unit);
      });
    });
    return new Uint32Array(units);
  }

  private findHits(query: Query, unit: number): Span[] {
    if (query.kind === 'not') return [];
    if ('parts' in query) {
      const units = this.units(query);
      return units[lastAtMost(units, unit)] === unit
        ? query.parts.flatMap((part) => this.findHits(part, unit))
        : [];
    }
    const { index, books = [] } = this.corpus;
    const { bookUnits, unitTokens } = index.data;
    const at = index.bookOfUnit(unit);
    const [book, inBook, firstToken] = [books[at], unit - bookUnits[at], unitTokens[bookUnits[at]]];
    if (isPattern(query))
      return this.finder(query).find(unitText(book, inBook), foldedUnits(book, this.options)[inBook]);

    const { firsts, lasts } = this.runs(query);
    const start = book.unitStarts[inBook];
    const hits: Span[] = [];
    for (let run = lastAtMost(firsts, unitTokens[unit] - 1) + 1; firsts[run] < unitTokens[unit + 1]; run++) {
      const [first, last] = [firsts[run] - firstToken, lasts[run] - firstToken];
      hits.push({
        from: book.tokenStarts[first] - start,
        to: book.tokenStarts[last] + book.tokenLengths[last] - start,
      });
    }
    return hits;
  }
}
