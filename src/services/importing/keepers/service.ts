import type { Service } from '#core/projector/slides.ts';
import { newId, userTable } from '#store/user-database.ts';
import { makeAddress } from '../../addresses.ts';
import type { Kept } from '../index.ts';

export default async function keepService({ title, items }: Pick<Service, 'title' | 'items'>): Promise<Kept> {
  const id = newId();
  await userTable<Service>('services').add({ id, title, items, changedAt: Date.now() });
  return { kind: 'service', id, title, address: makeAddress('present', { service: id }) };
}
