import type { Hymn } from '#core/hymns/hymn.ts';
import { getHymn } from '../../hymns/hymns.ts';
import { Arguments } from '../arguments.ts';

export default async function hymn(id: unknown): Promise<Pick<Hymn, 'title' | 'stanzas' | 'order'>> {
  const { title, stanzas, order } = await getHymn(new Arguments({ id }).string('id'));
  return { title, stanzas, order };
}
