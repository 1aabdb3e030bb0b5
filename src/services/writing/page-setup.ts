import { USUAL_PAGE, type ManuscriptFormat, type PageSetup } from '#formats/manuscript/model.ts';
import { preference } from '../preferences.svelte.ts';

export { MANUSCRIPT_FORMATS } from '#formats/manuscript/model.ts';
export type { ManuscriptFormat };

export interface ExportSetup extends PageSetup {
  quotesPassages: boolean;
}

/** `$title` and `$date` in the header are filled in. */
export const exportSetup = preference<ExportSetup>('writing.export', {
  ...USUAL_PAGE,
  header: '$title',
  quotesPassages: false,
});
