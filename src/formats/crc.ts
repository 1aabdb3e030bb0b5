const TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});
const PIECE = 2 ** 23;

/** Zip's CRC-32, continued from `sofar`. */
export function crc32(bytes: Uint8Array, sofar = 0): number {
  let value = ~sofar;
  for (let index = 0; index < bytes.length; index++)
    value = TABLE[(value ^ bytes[index]) & 255] ^ (value >>> 8);
  return ~value >>> 0;
}

export async function crcOfBlob(blob: Blob): Promise<number> {
  let crc = 0;
  for (let at = 0; at < blob.size; at += PIECE)
    crc = crc32(new Uint8Array(await blob.slice(at, at + PIECE).arrayBuffer()), crc);
  return crc;
}
