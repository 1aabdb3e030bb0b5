import type { Source } from '#services/writing/export.ts';
import type { ManuscriptFormat } from '#services/writing/page-setup.ts';
import { warn } from '#ui/notices.svelte.ts';
import { printSheet } from '#ui/output.ts';

/** Gives the file, or prints. Whatever had to be left out is said. */
export async function makeDocument(
  notes: readonly Source[],
  title: string,
  format: ManuscriptFormat | 'print',
): Promise<File | undefined> {
  const service = await import('#services/writing/export.ts');
  const { manuscript, warnings } = await service.prepareManuscript(notes, title);
  warn(warnings);
  if (format !== 'print') return service.writeManuscript(manuscript, format);
  const page = Object.assign(document.createElement('div'), {
    innerHTML: service.manuscriptHtml(manuscript),
  });
  await Promise.allSettled(Array.from(page.querySelectorAll('img'), (image) => image.decode()));
  await printSheet((sheet) => {
    sheet.append(
      page,
      Object.assign(document.createElement('style'), { textContent: service.manuscriptCss(manuscript.page) }),
    );
  });
  return undefined;
}
