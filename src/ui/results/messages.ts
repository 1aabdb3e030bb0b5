import { defineMessages, plural } from '../language.ts';

export const listMessages = defineMessages('list', {
  openInPane: 'Open in a pane',
  removeDuplicates: 'Remove duplicates',
  removeRow: 'Remove this row',
  removed: (count: number) => plural(count, { one: '# row is removed.', other: '# rows are removed.' }),
  restoreAll: 'Restore all',
  sendTo: 'Send to another tool',
  previous: 'Previous row',
  next: 'Next row',
  chartActions: (title: string) => `Export the chart “${title}”`,
  savePng: 'Save as a picture (PNG)',
});
