import type { Deck, Look, ServiceItem, Source } from '#core/projector/slides.ts';
import { newId } from '#store/user-database.ts';
import { preference } from '../preferences.svelte.ts';
import { library } from '../library.svelte.ts';
import { prepareDeck } from './decks.ts';
import { look } from './look.svelte.ts';
import { show } from './show.svelte.ts';

/** The second and third versions that go up with a passage. */
export const otherVersions = preference<string[]>('projector.versions', []);
export const MOST_VERSIONS = 3;

export function passageSource(text: string, ref: string): Source {
  const texts = [...new Set([text, ...otherVersions.value.filter((id) => library.find(id))])];
  return { kind: 'passage', texts: texts.slice(0, MOST_VERSIONS), ref };
}

export type Sendable = Pick<ServiceItem, 'source'> & Partial<ServiceItem>;
let latest = 0;

/** Puts slides that are ready on the screen. A negative `index` counts from the end. */
export function sendDeck(
  { source, id: itemId }: Partial<Sendable>,
  deck: Deck,
  index = 0,
  keepsCover = false,
): void {
  latest++;
  show.send(
    { ...deck, id: newId(), source, itemId, look: look.value },
    index < 0 ? deck.slides.length + index : index,
    keepsCover,
  );
}

/** Without an item, the screen goes blank. Of two that overlap, the one asked for last is shown. */
export async function send(item: Sendable | null): Promise<void> {
  const turn = ++latest;
  const [chosen] = await Promise.all([look.load(), show.ready]);
  const deck = item ? await prepareDeck(item, chosen) : { title: '', slides: [] };
  if (turn === latest) sendDeck(item ?? {}, deck);
}

/** The live slides take the new look at once. They are cut anew when they are next sent, so none jumps. */
export async function changeLook(changes: Partial<Look>): Promise<void> {
  await look.change(changes);
  const { showing, position } = show;
  if (showing) show.send({ ...showing, id: newId(), look: look.value }, position?.index, true);
}
