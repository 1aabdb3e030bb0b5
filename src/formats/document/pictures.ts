import type { Bytes } from '../gzip.ts';

/** SVG is not among them, since it can hold script. */
const SIGNS: [type: string, start: RegExp][] = [
  ['png', /^.PNG/s],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8/],
  ['webp', /^RIFF.{4}WEBP/s],
];

function bytesOfDataUrl(url: string): Bytes | undefined {
  try {
    return Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (sign) => sign.charCodeAt(0));
  } catch {
    return undefined;
  }
}

/** The pictures of one document. They come from the file or from beside it, never from the network. */
export class Pictures {
  readonly kept = new Map<string, Bytes>();
  leftOut = 0;
  private readonly names = new Map<Bytes, string>();

  /** The name under which it is kept, if it can be. */
  add(source: string, find: (path: string) => Bytes | undefined): string | undefined {
    const bytes = source.startsWith('data:') ? bytesOfDataUrl(source) : find(source);
    const start = String.fromCharCode(...(bytes?.subarray(0, 12) ?? []));
    const type = SIGNS.find(([, sign]) => sign.test(start))?.[0];
    if (!bytes || !type) return void this.leftOut++;
    const name = this.names.get(bytes) ?? `picture-${this.kept.size + 1}.${type}`;
    this.names.set(bytes, name);
    this.kept.set(name, bytes);
    return name;
  }
}
