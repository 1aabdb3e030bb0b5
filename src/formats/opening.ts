/** A file's first bytes, one character each, for telling its format without loading it. */
export async function openingOf(file: Blob): Promise<string> {
  return String.fromCharCode(...new Uint8Array(await file.slice(0, 64).arrayBuffer()));
}
