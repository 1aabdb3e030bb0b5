/** A text file that is written back as it was found. */
import { diffArrays } from 'diff';
import { defineProblems } from '#core/problem.ts';
import { decodeAs, detectEncoding } from './encoding.ts';

export const diskTextProblems = defineProblems('diskTextProblems', {
  notText: (name: string) => `${name} is not a text file.`,
  cannotEncode: (character: string, line: number, encoding: string) =>
    `“${character}” in line ${line} cannot be written in ${encoding}. Nothing was saved. Choose utf-8 to keep it.`,
});

export interface DiskText {
  /** With line feeds. */
  text: string;
  encoding: string;
  hasByteOrderMark: boolean;
  /** The ending of each line but the last. */
  lineEnds: string[];
  /** Writing it unchanged gives the same bytes. If not, the file is damaged or in another encoding. */
  isExact: boolean;
}

const WIDE = ['gb18030', 'gbk', 'big5', 'shift_jis', 'euc-kr', 'euc-jp'];

/** Browsers decode old encodings but write only UTF-8, so the table is made by decoding every code. */
function codesOf(encoding: string): Map<string, number[]> {
  const codes = new Map<string, number[]>();
  const decoder = WIDE.includes(encoding) ? new TextDecoder(encoding) : undefined;
  const learn = (...code: number[]): void => {
    const character = decoder?.decode(Uint8Array.from(code)) ?? decodeAs(Uint8Array.from(code), encoding);
    if (character !== '\ufffd' && !codes.has(character)) codes.set(character, code);
  };
  for (let byte = 0; byte < 256; byte++) learn(byte);
  if (decoder)
    for (let lead = 0x81; lead < 0xff; lead++)
      for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  return codes;
}

function encode(text: string, encoding: string): Uint8Array<ArrayBuffer> {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding.startsWith('utf-16')) {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let at = 0; at < text.length; at++)
      view.setUint16(at * 2, text.charCodeAt(at), encoding === 'utf-16le');
    return new Uint8Array(view.buffer);
  }
  const codes = codesOf(encoding);
  const codeOf = (character: string): number[] => {
    const code = codes.get(character);
    if (code) return code;
    const line = text.slice(0, text.indexOf(character)).split(/\r\n?|\n/).length;
    throw diskTextProblems.cannotEncode(character, line, encoding);
  };
  return Uint8Array.from([...text].flatMap(codeOf));
}

export function usualLineEnd({ lineEnds }: DiskText): string {
  const countOf = (end: string): number => lineEnds.filter((other) => other === end).length;
  return ['\n', '\r\n', '\r'].sort((a, b) => countOf(b) - countOf(a))[0];
}

/** Where endings are mixed, each unchanged line keeps its own. */
function withLineEnds(text: string, file: DiskText): string {
  const [usual, lines] = [usualLineEnd(file), text.split('\n')];
  if (file.lineEnds.every((end) => end === usual)) return lines.join(usual);
  let old = 0;
  const ends = diffArrays(file.text.split('\n'), lines).flatMap(({ added, removed, value }) => {
    if (added) return value.map(() => usual);
    const kept = value.map(() => file.lineEnds.at(old++) ?? usual);
    return removed ? [] : kept;
  });
  return lines.map((line, index) => (index < lines.length - 1 ? line + ends[index] : line)).join('');
}

export function writeDiskText(text: string, file: DiskText): Uint8Array<ArrayBuffer> {
  const isMarked = file.hasByteOrderMark && file.encoding.startsWith('utf');
  return encode((isMarked ? '\ufeff' : '') + withLineEnds(text, file), file.encoding);
}

export async function readDiskText(bytes: Uint8Array, name: string, chosen?: string): Promise<DiskText> {
  const encoding = chosen ?? (await detectEncoding(bytes)).encoding;
  const decoded = decodeAs(bytes, encoding);
  if (decoded.includes('\0')) throw diskTextProblems.notText(name);
  const file: DiskText = {
    text: decoded.replace(/\r\n?/g, '\n'),
    encoding,
    hasByteOrderMark:
      encoding.startsWith('utf') && /^(239,187,191|255,254|254,255)/.test(bytes.subarray(0, 3).join()),
    lineEnds: decoded.match(/\r\n?|\n/g) ?? [],
    isExact: false,
  };
  try {
    const again = writeDiskText(file.text, file);
    return {
      ...file,
      isExact: again.length === bytes.length && again.every((byte, at) => byte === bytes[at]),
    };
  } catch {
    return file;
  }
}
