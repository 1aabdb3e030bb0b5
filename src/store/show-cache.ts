import { createStore, getMany, setMany } from 'idb-keyval';
import type { Position, Showing } from '#core/projector/state.ts';

/** What is on the screen, for a tab that opens or reloads. It is no part of the user's data. */
const store = createStore('lectern-show', 'show');

export interface Show {
  showing?: Showing;
  position?: Position;
}

export async function readShow(): Promise<Show> {
  const [showing, position] = (await getMany<unknown>(['showing', 'position'], store)) as [
    Showing?,
    Position?,
  ];
  return { showing, position };
}

export const writeShow = (show: Show): Promise<void> => setMany(Object.entries(show), store);
