import { parseVerse, toOsis, type Verse } from './osis.ts';

const RULE = /^(\w+) (\d+):(\d+)(?:-(\d+))? = (?:(\w+) )?(\d+:\d+(?: \+ \d+:\d+)*|\?)$/;

/**
 * Maps a numbering to and from the KJV's, through which all numberings meet. A verse that no rule names keeps
 * its number, and a later rule overrides an earlier one. Rules are parted by `;` or a line end:
 *
 *     Mal 3:19-24 = 4:1           a run of verses, and where it starts in the KJV
 *     Ps 51:1-2 = 51:0            all of them are the psalm's title
 *     Isa 63:19 = 63:19 + 64:1    one verse that the KJV divides
 *     Dan 13:1-64 = Sus 1:1       into another book
 *     Exod 37:1-29 = ?            unmatched: these stand beside no verse of another numbering
 */
export class Versification {
  private readonly forward = new Map<string, Verse[]>();
  private readonly backward = new Map<string, Verse[]>();

  constructor(rules: string) {
    for (const rule of rules.split(/[;\n]/)) if (rule.trim()) this.add(rule.trim());
    for (const [own, targets] of this.forward) {
      for (const target of targets.map(toOsis)) {
        this.backward.set(target, [...(this.backward.get(target) ?? []), parseVerse(own)]);
      }
    }
  }

  isUnmatched(verse: Verse): boolean {
    return this.forward.get(toOsis(verse))?.length === 0;
  }

  /** Nothing for a verse that is unmatched. */
  toKjv(verse: Verse): Verse[] {
    return this.forward.get(toOsis(verse)) ?? [verse];
  }

  /** In text order. A text need not have the verses that this names. */
  fromKjv(verse: Verse): Verse[] {
    const osis = toOsis(verse);
    const unmoved = this.forward.has(osis) ? [] : [verse];
    const verses = [...unmoved, ...(this.backward.get(osis) ?? [])];
    return verses.sort((a, b) => a.chapter - b.chapter || a.verse - b.verse);
  }

  private add(rule: string): void {
    const match = RULE.exec(rule);
    if (!match) throw new Error(`Unreadable versification rule: ${rule}`);
    const [, book, chapter, first, last = first, targetBook = book, targets] = match;
    const starts = targets
      .split(' + ')
      .filter((target) => target !== '?')
      .map((target) => parseVerse(`${targetBook}.${target.replace(':', '.')}`));
    for (let verse = Number(first); verse <= Number(last); verse++) {
      const step = verse - Number(first);
      const moved = starts.map((start) => (start.verse ? { ...start, verse: start.verse + step } : start));
      this.forward.set(`${book}.${chapter}.${verse}`, moved);
    }
  }
}
