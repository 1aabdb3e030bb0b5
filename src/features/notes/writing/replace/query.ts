import type { AddressParams } from '#services/addresses.ts';
import type { TextQuery } from '#services/writing/find.ts';

export const readQuery = (params: URLSearchParams): TextQuery => ({
  find: params.get('q') ?? '',
  replacement: params.get('with') ?? '',
  isPattern: params.has('regex'),
  matchesCase: params.has('case'),
  wholeWords: params.has('words'),
});

export const queryParams = (query: TextQuery): AddressParams => ({
  q: query.find,
  with: query.replacement,
  regex: query.isPattern && 1,
  case: query.matchesCase && 1,
  words: query.wholeWords && 1,
});
