import { isCancellation, type JobControl } from '#core/job.ts';
import { Problem } from '#core/problem.ts';
import type { Deck, Slide } from '#core/projector/slides.ts';
import { projectorProblems } from './messages.ts';

/** A file that cannot be shown must fail at the desk, and not on the wall. */
export async function checkMedia(kind: 'image' | 'video', blob: Blob): Promise<void> {
  const element = kind === 'image' ? new Image() : document.createElement('video');
  await new Promise((loaded, failed) => {
    element.onload = element.onloadedmetadata = loaded;
    element.onerror = failed;
    element.src = URL.createObjectURL(blob);
  }).finally(() => URL.revokeObjectURL(element.src));
}

async function slidesOfFile(name: string, title: string, blob: Blob, control: JobControl): Promise<Slide[]> {
  const head = await blob.slice(0, 5).text();
  if (head === '%PDF-') return (await import('./pdf-pages.ts')).pdfPages(blob, control);
  if (head.startsWith('PK'))
    return (await import('#formats/slides/pptx.ts')).slidesOfPptx(
      new Uint8Array(await blob.arrayBuffer()),
      title,
    );
  const kind = (['image', 'video'] as const).find((known) => blob.type.startsWith(known));
  if (!kind) throw projectorProblems.unknownFile(name);
  await checkMedia(kind, blob);
  return [{ kind, label: '1', blob }];
}

export async function fileDeck(name: string, blob: Blob, control: JobControl): Promise<Deck> {
  const title = name.replace(/\.\w{2,4}$/, '');
  try {
    return { title, slides: await slidesOfFile(name, title, blob, control) };
  } catch (error) {
    const isOwn = error instanceof Problem && error.data.area === 'projectorProblems';
    throw isOwn || isCancellation(error) ? error : projectorProblems.unreadable(name);
  }
}
