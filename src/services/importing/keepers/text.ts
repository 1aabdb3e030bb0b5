import { freeId } from '#core/text/ids.ts';
import type { TextParcel } from '#formats/import/types.ts';
import { ownDictionaries, ownTexts } from '#store/own-texts.ts';
import { library } from '../../library.svelte.ts';
import { addressOf, putHolding } from '../../shelf.ts';
import type { Kept } from '../index.ts';
import { indexMentions } from '../text-citations.ts';

export default async function keepText(parcel: TextParcel, signal?: AbortSignal): Promise<Kept> {
  // The tables are asked, and not the library, which has not yet heard of this import's other texts.
  const own = [...(await ownTexts().toArray()), ...(await ownDictionaries().toArray())];
  const same = own.find(
    ({ info }) =>
      info.origin === 'imported' &&
      info.revision === parcel.info.revision &&
      info.title === parcel.info.title,
  );
  const id = same?.id ?? freeId(parcel.info.abbreviation, [...own, ...library.holdings]);
  const info = { group: same?.info.group, ...parcel.info, id, origin: 'imported' as const };
  await putHolding(info, parcel.parts, signal);
  if (info.kind === 'document' || info.kind === 'commentary') await indexMentions(info, parcel.mentions);
  return { kind: info.kind, id, title: info.title, address: addressOf(info) };
}
