import { lex, type Lexeme } from './lexer.ts';
import { isPlaced, MAX_NESTING, MAX_QUERY_LENGTH, queryProblems, type Query } from './query.ts';

/** From the loosest bond to the tightest: OR, words side by side, a minus, distances, brackets. */
class Parser {
  private at = 0;
  private depth = 0;

  constructor(private readonly lexemes: Lexeme[]) {}

  whole(): Query {
    if (this.next.kind === 'end') throw queryProblems.empty(0);
    const query = this.alternatives();
    if (this.next.kind === ')') throw queryProblems.unopened(this.next.at, ')');
    return query;
  }

  private get next(): Lexeme {
    return this.lexemes[this.at];
  }

  private take(kind: Lexeme['kind']): boolean {
    const isNext = this.next.kind === kind;
    if (isNext) this.at++;
    return isNext;
  }

  private alternatives(): Query {
    const parts = [this.conjunction()];
    while (this.take('or')) parts.push(this.conjunction());
    return parts.length > 1 ? { kind: 'or', parts } : parts[0];
  }

  private conjunction(): Query {
    const parts = [this.negation()];
    while (this.take('and') || ['operand', 'not', '('].includes(this.next.kind)) parts.push(this.negation());
    return parts.length > 1 ? { kind: 'and', parts } : parts[0];
  }

  private negation(): Query {
    return this.take('not') ? { kind: 'not', part: this.distances() } : this.distances();
  }

  private distances(): Query {
    let left = this.operand();
    for (let sign = this.next; sign.kind === 'distance'; sign = this.next) {
      this.at++;
      const right = this.operand();
      if (!isPlaced(left) || !isPlaced(right)) throw queryProblems.badOperand(sign.at);
      left = { kind: sign.pair, left, right, distance: sign.distance };
    }
    return left;
  }

  private operand(): Query {
    const lexeme = this.lexemes[this.at++];
    if (lexeme.kind === 'operand') return lexeme.query;
    if (lexeme.kind !== '(') throw queryProblems.wordExpected(lexeme.at);
    if (++this.depth > MAX_NESTING) throw queryProblems.tooDeep(lexeme.at);
    const inner = this.alternatives();
    if (!this.take(')')) throw queryProblems.unclosed(lexeme.at, '(');
    this.depth--;
    return inner;
  }
}

/** Reads a query, or throws a problem that says where it breaks. */
export function parseQuery(input: string): Query {
  if (input.length > MAX_QUERY_LENGTH) throw queryProblems.tooLong(MAX_QUERY_LENGTH);
  return new Parser(lex(input)).whole();
}
