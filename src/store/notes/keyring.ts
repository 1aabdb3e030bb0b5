import { noteProblems } from '#core/notes/problems.ts';
import { BLANK, type Content, type FileRow, type Revision } from '#core/notes/types.ts';
import { seal, sealJson, unseal, unsealJson } from '#formats/notes/cipher.ts';

/** The keys that are unlocked, by the ids of their locks. They live in memory alone. */
export class Keyring extends Map<string, CryptoKey> {
  need(lock: string): CryptoKey {
    const key = this.get(lock);
    if (!key) throw noteProblems.locked();
    return key;
  }

  opens({ lock }: { lock?: string }): boolean {
    return !lock || this.has(lock);
  }

  async contentOf({ lock, sealed, content = BLANK }: Revision): Promise<Content> {
    return lock && sealed ? unsealJson<Content>(this.need(lock), sealed) : content;
  }

  /** The revision with this content, encrypted if there is a lock. */
  async fill(revision: Revision, content: Content, lock?: string, showsTitle = false): Promise<Revision> {
    const { id, writer, clock, at, parent, binned } = revision;
    const frame = { id, writer, clock, at, parent, ...(binned && { binned }) };
    if (!lock) return { ...frame, content };
    const sealed = await sealJson(this.need(lock), content);
    return { ...frame, lock, sealed, ...(showsTitle && { label: content.title }) };
  }

  async blobOf({ lock, blob }: FileRow, type = ''): Promise<Blob> {
    if (!lock) return blob.slice(0, blob.size, type);
    return new Blob([await unseal(this.need(lock), new Uint8Array(await blob.arrayBuffer()))], { type });
  }

  async fileRow(id: string, blob: Blob, lock?: string): Promise<FileRow> {
    // A slice has no file name.
    if (!lock) return { id, blob: blob.slice() };
    return {
      id,
      lock,
      blob: new Blob([await seal(this.need(lock), new Uint8Array(await blob.arrayBuffer()))]),
    };
  }
}
