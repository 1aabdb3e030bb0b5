/** The list of files at the end of a zip. Both functions throw if it is unsound. */
export const SIGNATURES = {
  local: 0x04034b50,
  central: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator: 0x07064b50,
};
/** Stands in for a number that is in a Zip64 field. */
export const OVERFLOW = 0xffffffff;
/** Enough for the end records and the longest comment. */
export const TAIL_BYTES = 0x10100;
const END_BYTES = 22;

export interface Listed {
  path: string;
  method: number;
  crc: number;
  size: number;
  stored: number;
  offset: number;
}

const wide = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

/** `tail` is the zip from the byte `from` to its end. */
export function findDirectory(tail: DataView, from: number): { offset: number; length: number } {
  let end = tail.byteLength - END_BYTES;
  while (tail.getUint32(end, true) !== SIGNATURES.end) end--;
  if (end < 20 || tail.getUint32(end - 20, true) !== SIGNATURES.locator)
    return { length: tail.getUint32(end + 12, true), offset: tail.getUint32(end + 16, true) };
  const end64 = wide(tail, end - 12) - from;
  return { length: wide(tail, end64 + 40), offset: wide(tail, end64 + 48) };
}

export function readDirectory(view: DataView): Listed[] {
  const listed: Listed[] = [];
  for (let at = 0; at < view.byteLength;) {
    if (view.getUint32(at, true) !== SIGNATURES.central) throw new RangeError('Not a zip directory');
    const [name, extra, comment] = [28, 30, 32].map((field) => view.getUint16(at + field, true));
    let field = at + 46 + name;
    while (field < at + 46 + name + extra && view.getUint16(field, true) !== 1)
      field += 4 + view.getUint16(field + 2, true);
    field -= 4;
    const [size, stored, offset] = [24, 20, 42]
      .map((place) => view.getUint32(at + place, true))
      .map((value) => (value === OVERFLOW ? wide(view, (field += 8)) : value));
    const path = new TextDecoder().decode(new Uint8Array(view.buffer, view.byteOffset + at + 46, name));
    const [method, crc] = [view.getUint16(at + 10, true), view.getUint32(at + 16, true)];
    listed.push({ path: path.replaceAll('\\', '/'), method, crc, size, stored, offset });
    at += 46 + name + extra + comment;
  }
  return listed;
}
