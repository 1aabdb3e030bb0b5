/** 64 bits that tell contents apart. It is quick and needs no secure context, and is no defence against forgery. */
export function fingerprint(data: string | Uint8Array): string {
  let [low, high] = [0x811c9dc5, data.length];
  for (let index = 0; index < data.length; index++) {
    const unit = typeof data === 'string' ? data.charCodeAt(index) : data[index];
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul((high ^ (high >>> 15)) + unit, 0x2c1b3c6d);
  }
  return [low, high].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
