import { defineMessages, plural } from '#core/messages.ts';
import type { Parcel } from '#formats/import/types.ts';
import type { NotesParcel } from '#formats/notes/read-notes.ts';

export const parcelNames = defineMessages('parcelNames', {
  backup: 'Backup',
  notes: (count: number) => plural(count, { one: '# note', other: '# notes' }),
});

/** For what has no title of its own. */
export function nameOf(parcel: Parcel): string {
  if (parcel.kind !== 'notes') return parcel.kind === 'backup' ? parcelNames.backup : '';
  return parcelNames.notes((parcel as NotesParcel).items.filter(({ kind }) => kind === 'note').length);
}
