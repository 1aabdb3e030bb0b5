/** For other screens: the projector's code is loaded only when something is sent. */
import type { ServiceItem, Source } from '#core/projector/slides.ts';

export const project = async (source: Source): Promise<void> => (await import('./send.ts')).send({ source });
export const addToService = async (source: Source): Promise<ServiceItem> =>
  (await import('./orders.svelte.ts')).orders.add(source);
