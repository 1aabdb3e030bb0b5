/** The open file and folder outlive their screen, so that a look at a verse loses nothing. */
import { Text } from '@codemirror/state';
import { guardUnsavedWork } from '#services/unsaved-work.ts';
import {
  openDiskFile,
  overwrite,
  writeDiskText,
  type DiskFile,
  type DiskText,
} from '#services/writing/disk.ts';
import { download } from '#ui/output.ts';

export class OpenFile {
  doc: Text;
  encoding: string;
  private saved: Text;
  private savedEncoding: string;

  constructor(
    public source: DiskFile,
    readonly content: DiskText,
    /** Where the cursor is put when it is shown. */
    public cursor = 0,
  ) {
    const doc = Text.of(content.text.split('\n'));
    this.doc = $state.raw(doc);
    this.saved = $state.raw(doc);
    this.encoding = $state(content.encoding);
    this.savedEncoding = $state(content.encoding);
  }

  get isSaved(): boolean {
    return this.encoding === this.savedEncoding && this.doc.eq(this.saved);
  }

  async save(asCopy = false): Promise<void> {
    const { doc, encoding, source, content } = this;
    const hasByteOrderMark =
      encoding === content.encoding ? content.hasByteOrderMark : encoding.startsWith('utf-16');
    const bytes = writeDiskText(doc.toString(), { ...content, encoding, hasByteOrderMark });
    if (source.handle && !asCopy)
      this.source = { ...source, file: await overwrite(source.handle, source.file, bytes) };
    else download(new Blob([bytes]), source.file.name);
    if (!source.handle) this.source = { ...source, file: new File([bytes], source.file.name) };
    if (!source.handle || !asCopy) [this.saved, this.savedEncoding] = [doc, encoding];
  }
}

class Desk {
  file = $state.raw<OpenFile>();
  folder = $state.raw<DiskFile[]>();

  async open(
    given: DiskFile,
    { cursor, encoding }: { cursor?: number; encoding?: string } = {},
  ): Promise<void> {
    const { source, content } = await openDiskFile(given, encoding);
    this.file = new OpenFile(source, content, cursor);
  }
}

export const desk = new Desk();

$effect.root(() => {
  const isUnsaved = $derived(desk.file?.isSaved === false);
  $effect(() => (isUnsaved ? guardUnsavedWork() : undefined));
});
