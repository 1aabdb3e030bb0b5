import { withRoom } from '../growing.ts';
import { fold } from './fold.ts';
import { tokenize } from './tokenize.ts';

const [OTHER, LETTER, MARK, APOSTROPHE, SPECIAL] = [1, 2, 3, 4, 5];
const classes = new Uint8Array(0x10000);

/** Asks `tokenize` itself what a character does, so that the two cannot drift apart. */
function classify(code: number): number {
  const sign = String.fromCharCode(code);
  const isOneWord = (text: string): boolean =>
    tokenize(text)[0]?.to === text.length && tokenize(text)[0].from === 0;
  if (/[\p{sc=Han}\p{Cs}\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/u.test(sign))
    return (classes[code] = SPECIAL);
  if (isOneWord(sign)) return (classes[code] = LETTER);
  if (isOneWord(`a${sign}`)) return (classes[code] = MARK);
  return (classes[code] = isOneWord(`a${sign}a`) ? APOSTROPHE : OTHER);
}

const classOf = (code: number): number => classes[code] || classify(code);

/** A list of whole numbers that grows. */
export class NumberList {
  length = 0;
  values: Uint32Array;

  constructor(capacity: number) {
    this.values = new Uint32Array(capacity + 1);
  }

  push(value: number): void {
    if (this.length === this.values.length) this.values = withRoom(this.values, this.length);
    this.values[this.length++] = value;
  }
}

const mix = (hash: number, code: number): number => Math.imul(hash ^ code, 0x01000193);

/**
 * Finds the same words as `tokenize`, and folds them, without making a string or an object for a word that it has
 * met before.
 */
export class WordScanner {
  /** By word number. */
  readonly forms: string[] = [];
  private readonly words: string[] = [];
  private readonly hashes: number[] = [];
  /** An open hash table of word numbers, each plus one. */
  private slots = new Int32Array(1 << 12);

  /** Adds three numbers to `found` for each word from `start` to `end`: its start, its end and its number. */
  scan(text: string, start: number, end: number, found: NumberList): void {
    const before = found.length;
    for (let at = start; at < end;) {
      let code = text.charCodeAt(at);
      let kind = classOf(code);
      if (kind === SPECIAL) {
        found.length = before;
        return this.scanSlowly(text, start, end, found);
      }
      if (kind !== LETTER) {
        at++;
        continue;
      }
      const from = at;
      let hash = 0;
      do {
        hash = mix(hash, code);
        if (++at === end) break;
        kind = classOf((code = text.charCodeAt(at)));
        if (kind === APOSTROPHE && at + 1 < end && classOf(text.charCodeAt(at + 1)) === LETTER) kind = MARK;
      } while (kind === LETTER || kind === MARK);
      this.add(text, from, at, hash, found);
    }
  }

  private scanSlowly(text: string, start: number, end: number, found: NumberList): void {
    for (const span of tokenize(text.slice(start, end))) {
      const [from, to] = [start + span.from, start + span.to];
      let hash = 0;
      for (let at = from; at < to; at++) hash = mix(hash, text.charCodeAt(at));
      this.add(text, from, to, hash, found);
    }
  }

  private add(text: string, from: number, to: number, hash: number, found: NumberList): void {
    found.push(from);
    found.push(to);
    found.push(this.numberOf(text, from, to, hash >>> 2));
  }

  private numberOf(text: string, from: number, to: number, hash: number): number {
    const { slots, words } = this;
    let slot = hash & (slots.length - 1);
    for (; slots[slot]; slot = (slot + 1) & (slots.length - 1)) {
      const known = slots[slot] - 1;
      if (this.hashes[known] !== hash || words[known].length !== to - from) continue;
      const word = words[known];
      let at = from;
      while (at < to && text.charCodeAt(at) === word.charCodeAt(at - from)) at++;
      if (at === to) return known;
    }
    const word = text.slice(from, to);
    slots[slot] = words.push(word);
    this.hashes.push(hash);
    this.forms.push(/^[A-Za-z]+$/.test(word) ? word.toLowerCase() : fold(word));
    if (words.length * 2 > slots.length) this.grow();
    return words.length - 1;
  }

  private grow(): void {
    const slots = (this.slots = new Int32Array(this.slots.length * 4));
    this.hashes.forEach((hash, number) => {
      let slot = hash & (slots.length - 1);
      while (slots[slot]) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = number + 1;
    });
  }
}
