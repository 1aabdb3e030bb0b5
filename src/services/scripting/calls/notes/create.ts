import { noteProblems } from '#core/notes/problems.ts';
import { createNote } from '../../../notes/notes.ts';

export default async function create(given: unknown): Promise<string> {
  if (typeof given !== 'object' || !given) throw noteProblems.badNote();
  const { title = '', body = '' } = given as Record<string, unknown>;
  if (typeof title !== 'string' || typeof body !== 'string') throw noteProblems.badNote();
  return (await createNote({ title, body })).id;
}
