import type { Hit } from '#core/els/hits.ts';
import type { LetterOptions } from '#core/text/letters.ts';

/** An address taken apart: `#/read/John.3.16?texts=kjv` has the screen `read` and the path `John.3.16`. */
export interface Route {
  address: string;
  screen: string;
  path: string;
  params: URLSearchParams;
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

export function parseAddress(address: string): Route {
  const [, screen, path, query] = /^#?\/?([^/?]*)\/?([^?]*)\??(.*)$/s.exec(address) as RegExpExecArray;
  return { address, screen, path: decode(path), params: new URLSearchParams(query) };
}

export type AddressParams = Record<string, string | number | readonly string[] | undefined | false>;

/** Empty values are left out, and a list repeats its name. */
export function makeAddress(screen: string, params: AddressParams = {}, path = ''): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) {
    if (value === undefined || value === false || value === '') continue;
    for (const item of [value].flat()) query.append(name, String(item));
  }
  const search = query.toString().replaceAll('%2C', ',').replaceAll('%3A', ':');
  return `#/${screen}${path && `/${encodeURIComponent(path)}`}${search && `?${search}`}`;
}

/** The same address with some parameters changed or removed. */
export function changeAddress({ screen, path, params }: Route, changes: AddressParams): string {
  const kept = Object.fromEntries([...params.keys()].map((name) => [name, params.getAll(name)]));
  return makeAddress(screen, { ...kept, ...changes }, path);
}

/** `ref` is OSIS, in the numbering of the first text. Without texts, the reader keeps its own. */
export const readerAddress = (ref: string, texts: readonly string[] = []): string =>
  makeAddress('read', { texts: texts.join() }, ref);

export const letterOptionParams = ({ keepFinals, keepSpaces }: LetterOptions): AddressParams => ({
  finals: keepFinals && 'keep',
  spaces: keepSpaces && 'keep',
});

export const readLetterOptions = (params: URLSearchParams): LetterOptions => ({
  keepFinals: params.get('finals') === 'keep',
  keepSpaces: params.get('spaces') === 'keep',
});

export interface MarkedWord extends Hit {
  word: string;
}

export const markParam = ({ word, start, skip }: MarkedWord): string => `${word},${start},${skip}`;

/** The matrix, around some marked words. Its rows are as wide as the first one's skip, unless `width` is given. */
export function matrixAddress(
  text: string,
  marks: MarkedWord[],
  options: LetterOptions,
  width?: number,
): string {
  return makeAddress('matrix', { text, ...letterOptionParams(options), width, mark: marks.map(markParam) });
}
