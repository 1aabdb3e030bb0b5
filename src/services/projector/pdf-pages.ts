import { getDocument, PDFWorker } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import type { JobControl } from '#core/job.ts';
import type { MediaSlide } from '#core/projector/slides.ts';
import { projectorProblems } from './messages.ts';

const MOST_PAGES = 300;
const SCREEN = { width: 1920, height: 1200 };

/** Every page is drawn ahead, so that a key press never waits for one. */
export async function pdfPages(blob: Blob, control: JobControl): Promise<MediaSlide[]> {
  // Left to make its own worker, the library gives up for good after one that fails, and waits for ever on one that dies.
  const port = new Worker(workerUrl, { type: 'module' });
  const death = new Promise<never>((_, fail) =>
    port.addEventListener('error', () => fail(projectorProblems.readerFailed())),
  );
  try {
    return await Promise.race([drawPages(blob, PDFWorker.fromPort({ port }) as PDFWorker, control), death]);
  } finally {
    port.terminate();
  }
}

async function drawPages(
  blob: Blob,
  worker: PDFWorker,
  { signal, onProgress }: JobControl,
): Promise<MediaSlide[]> {
  const pdf = await getDocument({ data: await blob.arrayBuffer(), worker, isEvalSupported: false }).promise;
  try {
    if (pdf.numPages > MOST_PAGES) throw projectorProblems.tooManyPages(MOST_PAGES);
    const slides: MediaSlide[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      signal?.throwIfAborted();
      const page = await pdf.getPage(number);
      const { width, height } = page.getViewport({ scale: 1 });
      const viewport = page.getViewport({ scale: Math.min(SCREEN.width / width, SCREEN.height / height) });
      const canvas = new OffscreenCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height));
      // Drawing for print does not wait for frames, which a tab in the background never gets.
      await page.render({
        canvasContext: canvas.getContext('2d') as unknown as CanvasRenderingContext2D,
        viewport,
        intent: 'print',
      }).promise;
      slides.push({
        kind: 'image',
        label: String(number),
        blob: await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.92 }),
      });
      onProgress?.(number / pdf.numPages);
    }
    return slides;
  } finally {
    await pdf.destroy();
  }
}
