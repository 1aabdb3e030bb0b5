/** The one place where bytes become text. */
export const ENCODINGS = [
  ...['utf-8', 'utf-16le', 'utf-16be'],
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257].map((page) => `windows-${page}`),
  ...['ibm850', 'macintosh', 'koi8-r', 'gb18030', 'big5', 'shift_jis', 'euc-kr'],
];

/** The upper half of the DOS code page, which browsers do not decode. */
const IBM850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (encoding === 'ibm850')
    return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : IBM850[byte - 128])).join(
      '',
    );
  // Outside a stream, some versions of Node read Windows-1252 as Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: encoding === 'windows-1252' });
}

export function knownEncoding(label: string | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

export const countBadCharacters = (text: string): number => countOf(text, /\ufffd/g);

/** By the byte-order mark, or else by the high bytes, which are small in the alphabets of the Bible's languages. */
export function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 2000);
  const small = [0, 0];
  head.forEach((byte, at) => (small[at % 2] += byte < 7 || byte === 0x1f ? 1 : 0));
  if (Math.max(...small) < head.length / 4 || Math.min(...small) > head.length / 10 || !head.includes(0))
    return undefined;
  return small[1] > small[0] ? 'utf-16le' : 'utf-16be';
}

/** Spellings that the language of each code page does not have. */
const MISSPELLINGS = {
  'windows-1255':
    /\ufffd|[ךםןףץ](?=[\u05b0-\u05c2]*[א-ת])|[א-ת][כמנצ](?![\u05b0-\u05ea'"׳״])|(?<!\S)[\u05b0-\u05c2]/g,
  'windows-1253': /\ufffd|ς(?=[α-ω])|[ά-ώ][βγδζθλμπστφχψ](?![ά-ώ'’.])|[ά-ώ][Α-Ω]|ΰ/g,
};
const COMMON_LATIN = /[àáâäçèéêíîïñóôöùúûüßœ’“”–—…«»£]/gi;

const EAST_ASIAN = ['gb18030', 'big5', 'shift_jis', 'euc-kr'];

/** Text in an alphabet seldom divides into valid pairs of bytes, and then not into common characters. */
async function guessEastAsian(sample: Uint8Array): Promise<string | undefined> {
  const valid = EAST_ASIAN.filter((encoding) => !decodeAs(sample, encoding).slice(0, -1).includes('\ufffd'));
  if (!valid.length) return undefined;
  const { analyse } = await import('chardet');
  return analyse(sample)
    .flatMap(({ name, confidence }) => (confidence >= 50 && knownEncoding(name)) || [])
    .find((encoding) => valid.includes(encoding));
}

async function guessCodePage(sample: Uint8Array): Promise<string> {
  const western = decodeAs(sample, 'windows-1252');
  const high = countOf(western, /[^\0-\x7f]/gu);
  const words = countOf(western, /[^\0-\x7f]{3,}/gu);
  const eastAsian = words && (await guessEastAsian(sample));
  if (eastAsian) return eastAsian;
  const isLatin = words * 15 < high || words === 0;
  if (!isLatin) {
    const [best] = Object.entries(MISSPELLINGS)
      .map(([encoding, pattern]) => ({ encoding, faults: countOf(decodeAs(sample, encoding), pattern) }))
      .sort((a, b) => a.faults - b.faults);
    if (best.faults < words * 0.12) return best.encoding;
  } else {
    const [best] = ['windows-1252', 'ibm850', 'macintosh']
      .map((encoding) => ({ encoding, common: countOf(decodeAs(sample, encoding), COMMON_LATIN) }))
      .map((one, index) => ({ ...one, common: index ? one.common / 1.5 - 1 : one.common }))
      .sort((a, b) => b.common - a.common);
    if (high < 100 || best.common > high * 0.75 || best.encoding !== 'windows-1252') return best.encoding;
  }
  const { analyse } = await import('chardet');
  const names = analyse(
    isLatin ? sample : sample.filter((byte, at) => byte > 127 || byte === 32 || sample[at - 1] > 127),
  ).flatMap(({ name }) => knownEncoding(name) ?? []);
  return names.find((name) => !name.startsWith('utf')) ?? 'windows-1252';
}

export interface Detected {
  encoding: string;
  /** Nothing in the file proves it. */
  isGuess: boolean;
  /** The whole file, if it had to be decoded to be sure. */
  decoded?: string;
}

export const hasUtf8Mark = (bytes: Uint8Array): boolean =>
  bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;

export const countGoodCharacters = (text: string): number => countOf(text, /[\u0080-\ufffc]/g);

/** A few damaged characters among many good ones beyond ASCII do not make a file a code page. */
export const isMostlyUtf8 = (bad: number, good: number): boolean => bad * 4 < good;

/** The stretch that a code page is guessed from, given where the first byte beyond ASCII is. */
export function sampleAround(place: number): [from: number, to: number] {
  const from = Math.max(0, place - 100);
  return [from, from + 100_000];
}

/** For a file that is not Unicode. */
export async function detectCodePage(opening: Uint8Array, sample: Uint8Array): Promise<Detected> {
  const head = decodeAs(opening.subarray(0, 2000), 'windows-1252');
  const declared = knownEncoding(
    /(?:<\?xml[^>]*encoding=|<meta[^>]*charset=|\\ide )["']?([\w-]+)/i.exec(head)?.[1],
  );
  if (declared && !declared.startsWith('utf')) return { encoding: declared, isGuess: false };
  return { encoding: await guessCodePage(sample), isGuess: true };
}

/** The bytes outweigh a declaration, which editors leave as it was when they save in another encoding. */
export async function detectEncoding(bytes: Uint8Array): Promise<Detected> {
  const wide = utf16Of(bytes);
  if (wide) return { encoding: wide, isGuess: false };
  const decoded = decodeAs(bytes, 'utf-8');
  const bad = hasUtf8Mark(bytes) ? 0 : countBadCharacters(decoded);
  if (!bad || isMostlyUtf8(bad, countGoodCharacters(decoded)))
    return { encoding: 'utf-8', isGuess: false, decoded };
  return detectCodePage(bytes, bytes.subarray(...sampleAround(bytes.findIndex((byte) => byte > 127))));
}

export const withLineFeeds = (text: string): string =>
  text.includes('\r')
    ? text
        .split(text.includes('\r\r\n') ? /\r{1,2}\n/ : '\r\n')
        .join('\n')
        .replaceAll('\r', '\n')
    : text;

/** Any line end becomes a line feed, and the end-of-file sign of DOS goes. */
export function cleanLines(text: string): string {
  const fed = withLineFeeds(text);
  return fed.slice(fed.startsWith('\ufeff') ? 1 : 0, fed.endsWith('\x1a') ? -1 : undefined);
}

export async function decodeText(bytes: Uint8Array): Promise<Detected & { text: string }> {
  const detected = await detectEncoding(bytes);
  return { ...detected, text: cleanLines(detected.decoded ?? decodeAs(bytes, detected.encoding)) };
}

/** For a file that only programs write, in UTF-8 or UTF-16. Throws if it is damaged. */
export const decodeUnicode = (bytes: Uint8Array): string =>
  new TextDecoder(utf16Of(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
