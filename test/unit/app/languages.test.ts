import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { labelOf } from '#core/hymns/plain-words.ts';
import { setLanguageSource } from '#core/messages.ts';
import { Problem } from '#core/problem.ts';
import { bookName, TITLE_LANGUAGES } from '#core/references/books.ts';
import { referenceProblems } from '#core/references/problems.ts';
import { pericopeTitles } from '#core/synopsis/pericopes.ts';
import { timelineNames } from '#core/timeline/facts.ts';
import { importWarnings } from '#formats/import/problems.ts';
import { uiMessages } from '#ui/messages.ts';
import { englishMessages, shapeOf } from '../../support/messages.ts';

const english = {
  ...englishMessages(),
  pericopes: { ...pericopeTitles },
  timelineNames: { ...timelineNames },
};
const flat = (areas) =>
  new Map(
    Object.entries(areas).flatMap(([name, area]) =>
      Object.entries(area).map(([key, message]) => [`${name}.${key}`, message]),
    ),
  );
const originals = flat(english);

const speak = (tag, areas = {}) => setLanguageSource(() => ({ tag, areas }));
afterEach(() => speak('en'));

describe.each(TITLE_LANGUAGES.slice(1))('language %s', (tag) => {
  let areas, messages;
  beforeAll(async () => {
    areas = (await import(`../../../src/app/languages/${tag}/index.ts`)).default;
    messages = flat(areas);
  });

  test('has every message, and no other', () => {
    expect([...originals.keys()].filter((key) => !messages.get(key))).toEqual([]);
    expect([...messages.keys()].filter((key) => !originals.has(key))).toEqual([]);
  });

  test('shows every value that the English shows', () => {
    const shape = (message) => (typeof message === 'string' ? 'text' : shapeOf(String(message)));
    const differing = [...messages].filter(
      ([key, message]) => shape(message) !== (originals.get(key)?.shape ?? 'text'),
    );
    expect(differing.map(([key]) => key)).toEqual([]);
  });

  test('leaves no English sentence standing', () => {
    const sentences = [...originals].filter(
      ([, text]) => typeof text === 'string' && /\b(the|and|with|this|your) [a-z]/i.test(text),
    );
    expect(sentences.length).toBeGreaterThan(400);
    expect(sentences.filter(([key, text]) => messages.get(key) === text)).toEqual([]);
  });

  test('names stanzas in words that the hymn editor reads back', () => {
    expect([areas.stanzas.refrain, areas.stanzas.bridge].map(labelOf)).toEqual(['c', 'b']);
  });

  test('names the books in a worker’s warning in its own words', () => {
    const verse = { book: 'Rev', chapter: 1, verse: 2 };
    const warnings = [importWarnings.endsEarly(verse, verse), importWarnings.repeatedVerses(1, verse)];
    speak(tag, areas);
    for (const { data } of warnings) {
      expect(new Problem(data).message).toContain(`${bookName('Rev', tag)} 1:2`);
      expect(new Problem(data).message).not.toContain('Revelation');
    }
  });

  test('says a worker’s problem, and counts, in its own words', () => {
    const { data } = referenceProblems.unreadable('xyz');
    speak(tag, areas);
    expect(new Problem(structuredClone(data)).message).toBe(areas.referenceProblems.unreadable('xyz'));
    expect(uiMessages.rows(12_345)).toContain((12_345).toLocaleString(tag));
    expect(uiMessages.rows(1)).not.toBe(uiMessages.rows(5).replace('5', '1'));
  });
});
