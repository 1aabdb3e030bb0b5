import { defineProblems } from '#core/problem.ts';
import { shortName } from '#core/results/edits.ts';
import type { PastedText } from '#store/tables/studies.ts';
import { userTable } from '#store/user-database.ts';
import { makeAddress } from '../addresses.ts';
import { studies } from '../named-values.ts';
import { savedLists } from '../result-lists.ts';

export const pastedProblems = defineProblems('pastedProblems', {
  noWords: () => 'There are no words in this text.',
  gone: () => 'This pasted text is not on this device. Paste it again.',
});

const table = userTable<PastedText>('pastedTexts');
/** Beside those that a study or a saved list needs. */
const RECENT_KEPT = 10;

async function forgetOld(): Promise<void> {
  const old = (await table.orderBy('changedAt').reverse().primaryKeys()).slice(RECENT_KEPT);
  const addresses = [
    ...(await studies.list()).map(({ value }) => value),
    ...(await savedLists()).map(({ address }) => address),
  ];
  await table.bulkDelete(old.filter((id) => !addresses.some((address) => address.includes(`pasted=${id}`))));
}

/** Keeps a text that is not in the library, and gives the address of its concordance. */
export async function concordanceOfText({
  title,
  body,
  language,
}: {
  title: string;
  body: string;
  language: string;
}): Promise<string> {
  if (!/[\p{L}\p{N}]/u.test(body)) throw pastedProblems.noWords();
  const id = shortName([title, language, body].join('\n'));
  await table.put({ id, name: title, value: body, language, changedAt: Date.now() });
  await forgetOld();
  return makeAddress('concordance', { pasted: id });
}

export async function readPasted(id: string): Promise<PastedText> {
  const pasted = await table.get(id);
  if (!pasted) throw pastedProblems.gone();
  return pasted;
}
