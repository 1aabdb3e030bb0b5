import { ALEPPO_RULES, HEBREW_RULES } from './hebrew-numbering.ts';
import { toOsis, type Verse } from './osis.ts';
import { Versification } from './versification.ts';

const RULES: Partial<Record<string, string>> = {
  hebrew: HEBREW_RULES,
  aleppo: ALEPPO_RULES,
  web: 'Matt 23:13 = 23:14; Matt 23:14 = 23:13; Rom 14:24-26 = 16:25',
  sblgnt: `Acts 19:40 = 19:40 + 19:41; 2Cor 13:12 = 13:12 + 13:13; 2Cor 13:13 = 13:14; Phil 1:16 = 1:17;
    Phil 1:17 = 1:16; 3John 1:15 = 1:14; Rev 12:18 = 13:1`,
};

const schemes = new Map<string, Versification>();

/** A scheme without rules, such as `kjv`, moves no verse. */
export function versification(id: string): Versification {
  let scheme = schemes.get(id);
  if (!scheme) schemes.set(id, (scheme = new Versification(RULES[id] ?? '')));
  return scheme;
}

/** The verses of scheme `to` that hold some of a verse of scheme `from`. */
export function convertVerse(verse: Verse, from: string, to: string): Verse[] {
  if (from === to) return [verse];
  const verses = versification(from)
    .toKjv(verse)
    .flatMap((kjv) => versification(to).fromKjv(kjv));
  return [...new Map(verses.map((found) => [toOsis(found), found])).values()];
}
