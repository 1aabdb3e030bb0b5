/** The rows are described in core/notes/types.ts. `notesToIndex` names the notes whose citations are out of date. */
export const schema = {
  noteItems: 'id, kind',
  noteVersions: 'id, item',
  noteFiles: 'id',
  notesToIndex: 'id',
};
