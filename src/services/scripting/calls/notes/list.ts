import { listNotes } from '../../../notes/notes.ts';

export default async function list(): Promise<{ id: string; title: string }[]> {
  const notes = (await listNotes()).sort((a, b) => a.createdAt - b.createdAt);
  return notes.map(({ id, title }) => ({ id, title }));
}
