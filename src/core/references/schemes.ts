import { GREEK_PSALM_RULES, SEPTUAGINT_RULES, SYNODAL_RULES, VULGATE_RULES } from './greek-numbering.ts';
import { ALEPPO_RULES, HEBREW_RULES } from './hebrew-numbering.ts';
import { toOsis, type Verse } from './osis.ts';
import { SEGOND_RULES } from './segond-numbering.ts';
import { Versification } from './versification.ts';

const rulesWhere = (rules: string, test: (rule: string) => boolean): string =>
  rules
    .split(/[;\n]/)
    .filter((rule) => test(rule.trim()))
    .join(';');
const isOfPsalms = (rule: string): boolean => rule.startsWith('Ps ');

const NRSV_RULES = '3John 1:15 = 1:14; Rev 12:18 = 13:1';
const GERMAN_RULES = `${HEBREW_RULES} ${NRSV_RULES}; Neh 7:68-73 = 7:68; Acts 19:40 = 19:40 + 19:41;
  2Cor 13:12 = 13:12 + 13:13; 2Cor 13:13 = 13:14`;

const RULES: Partial<Record<string, string>> = {
  hebrew: HEBREW_RULES,
  aleppo: ALEPPO_RULES,
  nrsv: NRSV_RULES,
  german: GERMAN_RULES,
  catholic: `${GERMAN_RULES}; Dan 3:24-51 = PrAzar 1:1; Dan 3:52 = PrAzar 1:29 + 1:30; Dan 3:53-90 = PrAzar 1:31;
    Dan 3:91-97 = 3:24; Dan 3:98-100 = 4:1; Dan 13:1-64 = Sus 1:1; Dan 14:1-42 = Bel 1:1; Bar 6:1-72 = EpJer 1:2`,
  segond: `${SEGOND_RULES} ${rulesWhere(HEBREW_RULES, isOfPsalms)}`,
  vulgate: VULGATE_RULES,
  synodal: SYNODAL_RULES,
  lxx: `${rulesWhere(HEBREW_RULES, (rule) => !isOfPsalms(rule))}; ${GREEK_PSALM_RULES} ${SEPTUAGINT_RULES}`,
  web: 'Matt 23:13 = 23:14; Matt 23:14 = 23:13; Rom 14:24-26 = 16:25',
  sblgnt: `Acts 19:40 = 19:40 + 19:41; 2Cor 13:12 = 13:12 + 13:13; 2Cor 13:13 = 13:14; Phil 1:16 = 1:17;
    Phil 1:17 = 1:16; 3John 1:15 = 1:14; Rev 12:18 = 13:1`,
};

const MOST_VERSES = 176;
const schemes = new Map<string, Versification>();

/** Printed Bibles mix numberings, so an id may name chapters that follow another: `german 1Chr.12=kjv`, or none: `lxx Prov.24=none`. */
function rulesOf(id: string): string {
  const [main, ...exceptions] = id.split(' ');
  return exceptions.reduce((rules, exception) => {
    const [book, chapter, other] = exception.split(/[.=]/);
    const isHere = (rule: string): boolean => rule.startsWith(`${book} ${chapter}:`);
    const here =
      other === 'none' ? `${book} ${chapter}:1-${MOST_VERSES} = ?` : rulesWhere(RULES[other] ?? '', isHere);
    return `${rulesWhere(rules, (rule) => !isHere(rule))};${here}`;
  }, RULES[main] ?? '');
}

/** A scheme without rules, such as `kjv`, moves no verse. */
export function versification(id: string): Versification {
  let scheme = schemes.get(id);
  if (!scheme) schemes.set(id, (scheme = new Versification(rulesOf(id))));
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
