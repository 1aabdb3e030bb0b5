import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findMirrors, findRepeats } from '#core/analysis/pairs.ts';
import { findAcrostics, findAnagrams, findLetters, findRelatedWords } from '#core/analysis/patterns.ts';
import { findPointed } from '#core/analysis/pointed.ts';
import { redivide } from '#core/analysis/redivide.ts';
import { shuffledPositions } from '#core/analysis/shuffle.ts';
import { study } from '#core/analysis/study.ts';
import { suffixArray } from '#core/analysis/suffix-array.ts';
import { findAlphabetRuns, findPalindromes } from '#core/analysis/symmetries.ts';
import { tabulate } from '#core/analysis/tables.ts';
import { totalsOfFrames } from '#core/analysis/totals.ts';
import { WordList } from '#core/analysis/word-list.ts';
import { usualSystem } from '#core/gematria/systems.ts';
import { Random } from '#core/random.ts';
import {
  codesOf,
  everySpan,
  readingOf,
  sampleOf,
  spansOf,
  versesOver,
  wordsOver,
} from '../../../support/readings.ts';

const FITS = fc.constantFrom('whole', 'inside', 'across');
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 200 });
const reversed = (letters) => [...letters].reverse().join('');
const sorted = (letters) => [...letters].sort().join('');
const isInside = ({ word }, from, to) => !word.some((edge) => edge > from && edge < to);
const fits = (fit, edges, from, to) =>
  fit === 'across' ||
  (fit === 'inside' ? isInside(edges, from, to) : edges.word.includes(from) && edges.word.includes(to));
const latin = { system: usualSystem('latin') };

it('finds a word and its anagrams', () => {
  check(versesOver('abc'), wordsOver('abc', 4), FITS, (verses, word, fit) => {
    const { reading, letters, edges } = sampleOf([...verses, ['abc']]);
    const plain = (passes) =>
      everySpan(letters, (part, from, to) => passes(part) && fits(fit, edges, from, to));
    expect(spansOf(findLetters(reading, codesOf(reading, word), fit))).toEqual(
      plain((part) => part === word),
    );
    expect(spansOf(findAnagrams(reading, codesOf(reading, word), fit))).toEqual(
      plain((part) => sorted(part) === sorted(word)),
    );
  });
});

it('finds acrostics', () => {
  check(
    versesOver('ab'),
    wordsOver('ab', 3),
    fc.constantFrom('word', 'verse', 'chapter'),
    fc.nat(2),
    fc.boolean(),
    (verses, word, unit, index, fromEnd) => {
      const { reading, letters, edges } = sampleOf([...verses, ['ab']]);
      const own = edges[unit];
      const given = own
        .slice(1)
        .map((to, at) => letters.slice(own[at], to).at(fromEnd ? -1 - index : index) ?? '-')
        .join('');
      const plain = everySpan(given, (part) => part === word || part === reversed(word)).map((span) =>
        span.map((at) => own[at]),
      );
      const spellings = [word, reversed(word)].map((each) => codesOf(reading, each));
      expect(spansOf(findAcrostics(reading, spellings, { unit, nth: index + 1, fromEnd }))).toEqual(plain);
    },
  );
});

it('finds the words that lie in a word, or hold it', () => {
  check(
    versesOver('abc'),
    wordsOver('abc'),
    fc.boolean(),
    fc.constantFrom('adjacent', 'ordered', 'any'),
    (verses, word, containing, order) => {
      const all = [...verses, ['abc']];
      const { reading, letters } = sampleOf(all);
      const inOrder = (whole, part) => new RegExp([...part].join('.*')).test(whole);
      const holds = {
        adjacent: (whole, part) => whole.includes(part),
        ordered: inOrder,
        any: (whole, part) => inOrder(sorted(whole), sorted(part)),
      }[order];
      const plain = [...new Set(all.flat())].filter((form) =>
        containing ? holds(form, word) : holds(word, form),
      );
      expect(
        spansOf(findRelatedWords(reading, codesOf(reading, word), containing, order)).map((span) =>
          letters.slice(...span),
        ),
      ).toEqual(plain);
    },
  );
});

it('finds palindromes and alphabet runs as far as they reach', () => {
  check(versesOver('abc', 7), FITS, fc.nat(2), (verses, fit, step) => {
    const { reading, letters, edges } = sampleOf(verses);
    const allowed = (from, to) =>
      from >= 0 && to <= letters.length && (fit === 'across' || isInside(edges, from, to));
    const plain = (has, growths) =>
      everySpan(letters, (part, from, to) => {
        const holds = (a, b) => allowed(a, b) && has(letters.slice(a, b));
        return (
          part.length >= 3 &&
          holds(from, to) &&
          fits(fit, edges, from, to) &&
          !growths.some(([left, right]) => holds(from - left, to + right))
        );
      });
    const isRun = (part) => {
      const rises = new Set(
        Array.from(part.slice(1), (letter, at) => letter.charCodeAt(0) - part.charCodeAt(at)),
      );
      return rises.size === 1 && (step ? Math.abs([...rises][0]) === step : !rises.has(0));
    };
    expect(spansOf(findPalindromes(reading, 3, fit))).toEqual(
      plain((part) => part === reversed(part), [[1, 1]]),
    );
    expect(spansOf(findAlphabetRuns(reading, 3, step, fit))).toEqual(
      plain(isRun, [
        [1, 0],
        [0, 1],
      ]),
    );
  });
});

it('matches points exactly, as far as typed, or by exclusion', () => {
  const letter = fc.tuple(
    fc.constantFrom('ב', 'ל'),
    fc.constantFrom('', '\u05bc'),
    fc.constantFrom('', '\u05b8', '\u05b6'),
  );
  const lettersOf = (maxLength) => fc.array(letter, { minLength: 1, maxLength });
  check(
    lettersOf(40),
    lettersOf(2),
    fc.constantFrom('exact', 'typed', 'except'),
    fc.boolean(),
    (given, pattern, points, ignoreDagesh) => {
      const text = [...given, ['ב', '', ''], ['ל', '', '']];
      const same = (own, typed, part) =>
        (part === 1 && ignoreDagesh) || own[part] === typed[part] || (points !== 'exact' && !typed[part]);
      const plain = text.flatMap((_, at) => {
        const isPointed = () =>
          pattern.every((typed, step) => same(text[at + step], typed, 1) && same(text[at + step], typed, 2));
        return pattern.every(([base], step) => text[at + step]?.[0] === base) &&
          isPointed() !== (points === 'except')
          ? [[at, at + pattern.length]]
          : [];
      });
      const query = { pattern: pattern.flat().join(''), points, ignoreDagesh, fit: 'inside' };
      expect(spansOf(findPointed(readingOf([text.flat().join('')]), query))).toEqual(plain);
    },
  );
});

it('takes ? for any letter, and tells a maqqef from a space when asked', () => {
  const reading = readingOf(['כָּל־עַם כֹּל עַד']);
  const find = (pattern, heedMaqqef) =>
    spansOf(findPointed(reading, { pattern, points: 'typed', fit: 'whole', heedMaqqef })).map(
      ([from]) => from,
    );
  expect([find('כל ע?', false), find('כל ע?', true), find('כל-ע?', true), find('כלע?', false)]).toEqual([
    [0, 4],
    [4],
    [0],
    [],
  ]);
});

it('sorts suffixes', () => {
  check(fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 200, size: 'max' }), (symbols) => {
    const text = [...symbols, 0].join('');
    const plain = [...text].map((_, at) => at).sort((a, b) => (text.slice(a) < text.slice(b) ? -1 : 1));
    expect([...suffixArray(Int32Array.from(text, Number), 4)]).toEqual(plain);
  });
});

const rowsOf = ({ rows }) =>
  Array.from({ length: rows.length / 5 }, (_, row) => [...rows.slice(row * 5, row * 5 + 5)]);

function expectPairs(find, plain) {
  plain.sort((a, b) => b[4] - a[4] || a[0] - b[0] || a[2] - b[2]);
  expect(rowsOf(find(1e5))).toEqual(plain);
  const cut = find(4);
  expect(cut.total).toBe(plain.length);
  expect(rowsOf(cut).map((row) => row[4])).toEqual(plain.slice(0, 4).map((row) => row[4]));
}

it('finds every repeated passage once, and keeps the longest when it must cut', () => {
  check(versesOver('ab', 1), fc.integer({ min: 1, max: 4 }), (verses, least) => {
    const { reading, edges } = sampleOf(verses);
    const words = verses.flat();
    const plain = words.flatMap((_, a) =>
      words.flatMap((_, b) => {
        let length = 0;
        while (b + length < words.length && words[a + length] === words[b + length]) length++;
        return a < b && length >= least && words[a - 1] !== words[b - 1]
          ? [[...[a, a + length, b, b + length].map((word) => edges.word[word]), length]]
          : [];
      }),
    );
    expectPairs((limit) => findRepeats(reading, least, limit), plain);
  });
});

it('finds every mirrored pair once, and no palindrome', () => {
  check(versesOver('abc', 3), fc.integer({ min: 2, max: 5 }), (verses, least) => {
    const { reading, letters } = sampleOf(verses);
    const plain = everySpan(
      letters,
      (_, from, to) => from === 0 || letters[from - 1] !== letters[to],
    ).flatMap(([from, to]) => {
      let length = 0;
      while (from + length < to && letters[from + length] === letters[to - 1 - length]) length++;
      return length >= least && length < to - from ? [[from, from + length, to - length, to, length]] : [];
    });
    expectPairs((limit) => findMirrors(reading, least, limit), plain);
  });
});

it('reads down the columns, and lets no hit leave its column', () => {
  check(
    versesOver('ab'),
    fc.integer({ min: 2, max: 9 }),
    fc.boolean(),
    wordsOver('ab', 3),
    (given, width, keepSpaces, word) => {
      const verses = [...given, ['ab']];
      const cells = verses.flat().join(keepSpaces ? ' ' : '');
      const reading = readingOf(
        verses.map((words) => words.join(' ')),
        { columns: { width, keepSpaces } },
      );
      const plain = [...cells].flatMap((_, at) => {
        const isEdge = (cell) => !keepSpaces || (cells[cell] ?? ' ') === ' ';
        return [...word].every((letter, step) => cells[at + step * width] === letter) &&
          isEdge(at - width) &&
          isEdge(at + word.length * width)
          ? [at]
          : [];
      });
      const found = spansOf(findLetters(reading, codesOf(reading, word), keepSpaces ? 'inside' : 'across'));
      const whole = keepSpaces
        ? found.filter(([from, to]) => reading.wordEdges()[from] && reading.wordEdges()[to])
        : found;
      expect(whole.map(([from]) => reading.position(from)).sort((a, b) => a - b)).toEqual(plain);
      const holdsBarrier = ([from, to]) => reading.codes.subarray(from, to).includes(reading.barrier);
      expect(
        [...spansOf(findPalindromes(reading, 2, 'across')), ...rowsOf(findMirrors(reading, 2, 1e5))].some(
          holdsBarrier,
        ),
      ).toBe(false);
    },
  );
});

it('drops duplicates and prefixed forms, and picks a cut list from all the hits', () => {
  const reading = readingOf(['ומלך מלך והמלך מלך במלכה']);
  const query = { kind: 'related', word: codesOf(reading, 'מל'), containing: true, order: 'adjacent' };
  const listed = (picking) => {
    const { from, to, counts } = study(
      reading,
      query,
      { system: usualSystem('hebrew') },
      { limit: 9, ...picking },
    );
    return Array.from(from, (start, hit) => `${reading.spell({ from: start, to: to[hit] })} ${counts[hit]}`);
  };
  expect(listed({ distinct: 'stems' })).toEqual(['מלך 2', 'במלכה 1']);
  expect([listed({ limit: 1, order: 'value' }), listed({ limit: 1, order: 'found' })]).toEqual([
    ['מלך 2'],
    ['במלכה 1'],
  ]);
});

it('tabulates units, and totals a rectangle of a matrix with spaces', () => {
  const reading = readingOf(['ab c', 'ab c', 'dd']);
  const { columns } = tabulate(reading, 'verse', latin, { limit: 9 });
  expect([columns.value, columns.word, columns.frequency].map((column) => column.join())).toEqual([
    '6,6,8',
    '2,2,1',
    '2,2,1',
  ]);
  // a b _ c
  // _ a b _
  // c _ d d
  const totals = totalsOfFrames(
    reading.text,
    [{ top: 0, left: 2, rows: 3, columns: 2 }],
    4,
    true,
    latin.system,
  );
  expect(totals).toEqual({ value: 13, letters: 4, words: 3, verses: 3, chapters: 2, unvalued: [] });
});

it('counts the ways to divide letters anew, and offers no dead end', () => {
  check(wordsOver('ab', 9), fc.uniqueArray(wordsOver('ab', 3)), (letters, words) => {
    const ways = (rest) =>
      rest
        ? words.reduce((sum, word) => sum + (rest.startsWith(word) ? ways(rest.slice(word.length)) : 0), 0)
        : 1;
    const list = new WordList(
      words.map((word) => ({ word, gloss: '' })),
      ['a', 'b'],
    );
    const divisions = redivide(
      Uint16Array.from(letters, (letter) => 'ab'.indexOf(letter)),
      list,
      1,
    );
    expect(divisions.ways[0]).toBe(BigInt(ways(letters)));
    expect(divisions.choices[0].map(({ word }) => word).sort()).toEqual(
      words.filter((word) => letters.startsWith(word) && ways(letters.slice(word.length))).sort(),
    );
  });
});

it('shuffles words whole', () => {
  const { text } = readingOf(['ab cde', 'f gh']);
  const spelled = Array.from(
    shuffledPositions(text, { from: 0, to: 8 }, 'word', new Random(3)),
    (at) => 'abcdefgh'[at],
  ).join('');
  expect(spelled).not.toBe('abcdefgh');
  expect(spelled.match(/ab|cde|f|gh/g).sort()).toEqual(['ab', 'cde', 'f', 'gh']);
});
