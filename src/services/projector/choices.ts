import type { Source } from '#core/projector/slides.ts';

export interface Choice {
  title: string;
  detail: string;
  source: Source;
}

const MOST_CHOICES = 60;

async function noteChoices(typed: string): Promise<Choice[]> {
  const [{ catalogue, listNotes }, { isPrivate }] = await Promise.all([
    import('../notes/notes.ts'),
    import('./note-slides.ts'),
  ]);
  const wanted = typed.trim().toLocaleLowerCase();
  return (await listNotes())
    .filter((note) => !isPrivate(note) && note.title.toLocaleLowerCase().includes(wanted))
    .sort((a, b) => b.changedAt - a.changedAt)
    .map(({ id, title, parent }) => ({
      title,
      detail: catalogue.get(parent)?.title ?? '',
      source: { kind: 'note', note: id, byParagraph: false },
    }));
}

async function hymnChoices(typed: string): Promise<Choice[]> {
  const { findHymns, inBookOrder, placeInBook, psalter } = await import('../hymns/hymns.ts');
  const { hymnRows } = await import('#store/hymns.ts');
  const all = [...(await hymnRows.toArray()).sort(inBookOrder), ...(await psalter())];
  return findHymns(all, typed).map(({ hymn }) => ({
    title: hymn.title,
    detail: placeInBook(hymn),
    source: { kind: 'hymn', hymn: hymn.id },
  }));
}

/** The hymns or notes that can join an order of service. */
export async function findChoices(kind: 'hymn' | 'note', typed: string): Promise<Choice[]> {
  return (await (kind === 'hymn' ? hymnChoices : noteChoices)(typed)).slice(0, MOST_CHOICES);
}
