import { strToU8, zipSync } from 'fflate';
import { writeHtml } from './html.ts';
import { writeLatex } from './latex.ts';
import type { Manuscript, ManuscriptFormat } from './model.ts';
import { writeOdt } from './odt.ts';
import { writePandoc } from './pandoc.ts';

/** LaTeX comes as a zip if it has pictures. */
export async function writeManuscript(manuscript: Manuscript, format: ManuscriptFormat): Promise<File> {
  const file = (content: BlobPart, ending: string, type: string): File =>
    new File([content], `${manuscript.title || 'note'}.${ending}`, { type });
  switch (format) {
    case 'docx':
    case 'odt': {
      const blob =
        format === 'odt' ? writeOdt(manuscript) : await (await import('./docx.ts')).writeDocx(manuscript);
      return file(blob, format, blob.type);
    }
    case 'html':
      return file(writeHtml(manuscript), 'html', 'text/html');
    case 'pandoc':
      return file(writePandoc(manuscript), 'md', 'text/markdown');
    case 'tex': {
      const { source, pictures } = writeLatex(manuscript);
      if (!pictures.size) return file(source, 'tex', 'application/x-tex');
      const images = Object.fromEntries([...pictures].map(([path, { bytes }]) => [path, bytes]));
      return file(
        new Uint8Array(zipSync({ 'main.tex': strToU8(source), ...images })),
        'zip',
        'application/zip',
      );
    }
  }
}
