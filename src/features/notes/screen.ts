import { makeAddress } from '#services/addresses.ts';
import type { Screen } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';
import { chartMenuEntries, listMenuEntries, matrixMenuEntries } from '#ui/menu-entries.ts';

export const noteLabels = defineMessages('noteLabels', {
  notes: 'Notes',
  byVerse: 'Notes by verse',
  agenda: 'Agenda',
  backup: 'Backup and sync',
  clip: 'Put in a note…',
  search: (words: string) => `Find “${words}” in your notes`,
});

const AFTER_START_MS = 5000;
const label = (): string => noteLabels.clip;

listMenuEntries.push({ label, run: async (list) => (await import('./clip.ts')).clipList(list) });
chartMenuEntries.push({
  label,
  run: async (chart) => (await import('./clip.ts')).clipPicture({ ...chart, address: location.hash }),
});
matrixMenuEntries.push({ label, run: async (matrix) => (await import('./clip.ts')).clipPicture(matrix) });

setTimeout(
  () => void import('./backup/watch.ts').then(({ watchOverData }) => watchOverData()).catch(console.warn),
  AFTER_START_MS,
);

export const screens: Screen[] = [
  {
    name: 'notes',
    manual: 'notes',
    section: 'notes',
    order: 0,
    label: () => noteLabels.notes,
    load: () => import('./NotesScreen.svelte'),
    suggest: (q) => [{ label: noteLabels.search(q.trim()), rank: 5, address: makeAddress('notes', { q }) }],
    extendReader: () => import('./verses/reader-extension.ts'),
  },
  {
    name: 'verse-notes',
    manual: 'notes',
    section: 'notes',
    order: 10,
    label: () => noteLabels.byVerse,
    load: () => import('./verses/VerseNotes.svelte'),
    follow: ({ verse }) =>
      verse && makeAddress('verse-notes', {}, `${verse.book}.${verse.chapter}.${verse.verse}`),
  },
  {
    name: 'agenda',
    manual: 'notes',
    section: 'notes',
    order: 20,
    label: () => noteLabels.agenda,
    load: () => import('./tasks/Agenda.svelte'),
  },
  {
    name: 'backup',
    manual: 'backup',
    section: 'notes',
    order: 90,
    label: () => noteLabels.backup,
    load: () => import('./backup/BackupScreen.svelte'),
  },
];
