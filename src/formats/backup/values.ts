/** Whatever the database can hold, as JSON. What JSON lacks becomes `{ "$": kind, "value": … }`. */
import { fromBase64, toBase64 } from '../base64.ts';

const ARRAYS = {
  Uint8Array,
  Uint8ClampedArray,
  Int8Array,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int32Array,
  Float32Array,
  Float64Array,
};
const INLINE_BYTES = 2 ** 15;

interface Tagged {
  $: string;
  value?: unknown;
  /** The path of its bytes in the archive. */
  file?: string;
  type?: string;
  name?: string;
}

export const bytesIn = (value: ArrayBuffer | ArrayBufferView): Uint8Array<ArrayBuffer> =>
  ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer as ArrayBuffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);

/** `keep` puts a Blob in the archive and gives its path. */
export function encodeValue(value: unknown, keep: (blob: Blob) => string): unknown {
  const inner = (part: unknown): unknown => encodeValue(part, keep);
  if (typeof value === 'number' && !Number.isFinite(value)) return { $: 'Number', value: String(value) };
  if (typeof value === 'bigint') return { $: 'BigInt', value: String(value) };
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map(inner);
  if (value instanceof Blob)
    return { $: 'Blob', file: keep(value), type: value.type, name: (value as Partial<File>).name };
  if (value instanceof Date) return { $: 'Date', value: value.getTime() };
  if (value instanceof Map || value instanceof Set)
    return { $: value.constructor.name, value: inner([...value]) };
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) {
    const bytes = bytesIn(value);
    const place =
      bytes.length > INLINE_BYTES ? { file: keep(new Blob([bytes])) } : { value: toBase64(bytes) };
    return { $: value.constructor.name, ...place };
  }
  const entries = Object.entries(value).map(([key, part]) => [key, inner(part)]);
  return '$' in value ? { $: 'Object', value: entries } : Object.fromEntries(entries);
}

/** Works in place. */
export async function decodeValue(encoded: unknown, read: (path: string) => Promise<Blob>): Promise<unknown> {
  if (typeof encoded !== 'object' || !encoded) return encoded;
  if (!('$' in encoded)) {
    const fields = encoded as Record<string, unknown>;
    for (const [key, part] of Object.entries(fields))
      if (typeof part === 'object') fields[key] = await decodeValue(part, read);
    return fields;
  }
  const { $: kind, file, type, name } = encoded as Tagged;
  const value = await decodeValue((encoded as Tagged).value, read);
  if (kind === 'Number') return Number(value);
  if (kind === 'BigInt') return BigInt(value as string);
  if (kind === 'Date') return new Date(value as number);
  if (kind === 'Map') return new Map(value as [unknown, unknown][]);
  if (kind === 'Set') return new Set(value as unknown[]);
  if (kind === 'Object') return Object.fromEntries(value as [string, unknown][]);
  const blob = file === undefined ? undefined : await read(file);
  if (kind === 'Blob' && blob)
    return name === undefined ? blob.slice(0, blob.size, type) : new File([blob], name, { type });
  const buffer = blob ? await blob.arrayBuffer() : fromBase64(value as string).buffer;
  return kind === 'ArrayBuffer'
    ? buffer
    : new (ARRAYS[kind as keyof typeof ARRAYS] as Uint8ArrayConstructor)(buffer);
}
