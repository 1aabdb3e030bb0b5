import { expect, it } from 'vitest';
import { resolveReference } from '#core/references/resolve.ts';
import { pericopeAt, pericopes } from '#core/synopsis/pericopes.ts';
import { textInfo } from '../../../support/packs.ts';

it('names verses that exist, in two Gospels or more', () => {
  for (const { id, passages } of pericopes) {
    expect(passages.length, id).toBeGreaterThan(1);
    for (const range of passages) expect(resolveReference(textInfo('kjv'), range)).toEqual(range);
  }
});

it('finds the pericope of a verse, and none for what one Gospel alone tells', () => {
  expect(pericopeAt({ book: 'Mark', chapter: 9, verse: 1 }).id).toBe('cross');
  expect(pericopeAt({ book: 'John', chapter: 19, verse: 2 }).id).toBe('mocking');
  expect(pericopeAt({ book: 'Luke', chapter: 15, verse: 20 })).toBeUndefined();
});
