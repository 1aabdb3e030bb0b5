import { expect, it } from 'vitest';
import { OLD_TESTAMENT_BOOKS } from '#core/references/books.ts';
import { convertRange, verseRange } from '#core/references/convert.ts';
import { parseOsis, rangeToOsis, toOsis } from '#core/references/osis.ts';
import { convertVerse } from '#core/references/schemes.ts';
import { loadBook, textInfo } from '../../../support/packs.ts';

it.each([
  ['wlc', ['Neh.7.68']],
  ['aleppo', ['Josh.21.36', 'Josh.21.37', 'Neh.7.68']],
])(
  'lands every KJV verse of the Old Testament on a verse of %s or a declared gap, and back',
  async (text, declared) => {
    const scheme = textInfo(text).versification;
    const [gaps, strays] = [[], []];
    for (const id of OLD_TESTAMENT_BOOKS) {
      const [kjv, hebrew] = await Promise.all([loadBook('kjv', id), loadBook(text, id)]);
      for (let unit = 0; unit < kjv.unitCount; unit++) {
        const osis = toOsis(kjv.address(unit));
        const range = convertRange(verseRange(kjv.address(unit)), 'kjv', textInfo(text));
        if (!range) gaps.push(osis);
        for (const verse of Object.values(range ?? {})) {
          const { from, to } = hebrew.unitsOfVerse(verse.chapter, verse.verse);
          if (from === to || !convertVerse(verse, scheme, 'kjv').map(toOsis).includes(osis))
            strays.push(osis);
        }
      }
    }
    expect({ gaps, strays }).toEqual({ gaps: declared, strays: [] });
  },
);

it.each([
  ['Mal.3.18-Mal.4.6', 'wlc', 'Mal.3.18-Mal.3.24'],
  ['Neh.7.68-Neh.7.70', 'wlc', 'Neh.7.68-Neh.7.69'],
  ['Phil.1.16-Phil.1.17', 'sblgnt', 'Phil.1.16-Phil.1.17'],
])('converts %s to %s', (range, text, expected) => {
  expect(rangeToOsis(convertRange(parseOsis(range), 'kjv', textInfo(text)))).toBe(expected);
});
