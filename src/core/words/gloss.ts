import type { LexiconEntry } from '../text/resources.ts';

/** Model-made glosses for the commonest words, whose entries in Strong's often open with an etymology. */
const COMMON = `b in|c and|d the|i [question]|k like|l to|m from|s that|H1 father|H120 man|H127 ground|H136 Lord
|H216 light|H251 brother|H259 one|H310 after|H369 there is not|H376 man|H398 eat|H408 not|H410 God|H413 to
|H428 these|H430 God|H505 thousand|H518 if|H559 say|H571 truth|H776 earth, land|H802 woman|H834 which|H835 happy
|H853 [object]|H854 with|H859 you|H935 come|H996 between|H1121 son|H1242 morning|H1285 covenant|H1288 bless
|H1471 nation|H1571 also|H1696 speak|H1870 way|H1931 he, she|H1961 be|H2009 behold|H2088 this|H2142 remember
|H2416 living|H2706 statute|H2822 darkness|H3068 YHWH|H3069 YHWH|H3212 go|H3318 go out|H3381 go down
|H3427 sit, dwell|H3478 Israel|H3541 thus|H3548 priest|H3588 for, that|H3605 all|H3651 so|H3808 not|H3915 night
|H3966 very|H4100 what|H4480 from|H4672 find|H4725 place|H4941 judgment|H4994 please|H5315 soul|H5647 serve
|H5704 until|H5750 still|H5769 forever|H5921 on|H5973 with|H6153 evening|H6213 do, make|H6258 now|H6635 host
|H6680 command|H7225 beginning|H7307 spirit, wind|H7462 shepherd|H7563 wicked|H7725 return|H7965 peace|H8034 name
|H8064 heavens|H8085 hear|H8104 keep|H8432 midst|H8451 law|H8478 under|G846 he, she, it|G1161 but|G1510 be
|G1519 into|G1722 in|G2316 God|G2532 and|G2962 Lord|G3004 say|G3056 word|G3588 the|G3739 who|G3754 that|G3756 not
|G4314 toward|G5547 Christ`;

const GLOSSES = new Map(
  COMMON.split('|').map((item) => [item.slice(0, item.indexOf(' ')), item.slice(item.indexOf(' ')).trim()]),
);
const HEDGES =
  /\b(?:properly|literally|figuratively|perhaps|probably|apparently|specifically|concrete(?:ly)?|abstract(?:ly)?|by \w+)\b,?/g;

/** The first sense of a definition, without its asides. */
function firstSense(definition: string): string {
  let plain = definition.replace(HEDGES, '').replace(/["{}]/g, '');
  while (/\([^()]*\)/.test(plain)) plain = plain.replace(/\([^()]*\)/g, '');
  const sense = plain.split(/[,;:]|i\.e\.| or /).find((part) => /\p{L}/u.test(part)) ?? '';
  return sense
    .trim()
    .replace(/^(?:to|an?|the) /, '')
    .replace(/\s+/g, ' ');
}

/** A word or two for a Strong's number, or for a prefix of the Hebrew tagging (`b`, `c`). */
export const shortGloss = (key: string, entry?: LexiconEntry): string =>
  GLOSSES.get(key) ?? firstSense(entry?.definition ?? entry?.renderings ?? '');
