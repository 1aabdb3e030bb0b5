export const STRONGS_NUMBER = /^([HG])0*(\d{1,5})([a-z]?)$/i;

/** From a Strong's number to its word in the dictionary. */
export type Headwords = Partial<Record<string, string>>;

/** `h01254A` becomes `H1254a`. */
export const normalNumber = (typed: string): string =>
  typed.replace(
    STRONGS_NUMBER,
    (_, language: string, digits: string, sense: string) =>
      `${language.toUpperCase()}${digits}${sense.toLowerCase()}`,
  );

/** `H1254a` becomes `H1254`; any other lemma stays. */
export const withoutSense = (lemma: string): string => lemma.replace(STRONGS_NUMBER, '$1$2');

/** The lemmas in a word's tag. Prefixes, as the `b` of `b/H7225`, count only where there is nothing else. */
export function lemmasOf(tag: string): string[] {
  const parts = tag
    .split(/[\s/+]+/)
    .filter(Boolean)
    .map(normalNumber);
  const words = parts.filter((part) => !/^[a-z]$/.test(part));
  return words.length ? words : parts;
}

/** A code and its morphemes. Hebrew and Aramaic codes open with their language, as in `HC/Vqw3ms`. */
export const morphemesOf = (code: string): string[] =>
  code.split(' ').flatMap((word) => [word, ...word.replace(/^[HA](?=[A-Z](?![A-Z-]))/, '').split('/')]);
