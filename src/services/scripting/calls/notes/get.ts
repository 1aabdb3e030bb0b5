import { getNote } from '../../../notes/notes.ts';

export default async function get(id: unknown): Promise<{ title: string; body: string }> {
  const { title, body } = await getNote(String(id));
  return { title, body };
}
