/** Builds every pack and the catalogue into public/packs. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { buildBook, describeBook } from '#core/text/build-book.ts';
import { freeId } from '#core/text/ids.ts';
import type { BookData, TextInfo } from '#core/text/types.ts';
import { checksum, type Catalogue } from '#formats/catalogue.ts';
import { compressPack, encodeBook, encodeJson } from '#formats/pack.ts';
import { aleppo } from './aleppo.ts';
import { crossrefsCredit, readCrossReferences } from './crossrefs.ts';
import { kjv } from './kjv.ts';
import { koren } from './koren.ts';
import { readLocalTexts } from './local.ts';
import { sblgnt } from './sblgnt.ts';
import { readStrongs, strongsCredit } from './strongs.ts';
import { web } from './web.ts';
import { wlc } from './wlc.ts';

const FOLDER = new URL('../public/packs/', import.meta.url);
const catalogue: Catalogue = { texts: [], resources: [strongsCredit, crossrefsCredit], packs: {} };

function addPack(name: string, bytes: Uint8Array): string {
  const sum = checksum(bytes);
  // Not `.gz`: some hosts would unpack it on the way, and its checksum would then be wrong.
  const file = `${name.replace('/', '.')}.${sum}.pack`;
  writeFileSync(new URL(file, FOLDER), bytes);
  catalogue.packs[name] = { file, size: bytes.length, checksum: sum };
  return sum;
}

async function addText(info: Omit<TextInfo, 'books' | 'revision'>, books: BookData[]): Promise<void> {
  const packs = await Promise.all(books.map(encodeBook));
  const sums = packs.map((pack, index) => addPack(`${info.id}/${books[index].id}`, pack));
  const revision = checksum(new TextEncoder().encode(sums.join()));
  catalogue.texts.push({ ...info, revision, books: books.map(describeBook) });
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });

// The app downloads packs in this order.
for (const recipe of [kjv, wlc, koren, sblgnt, web, aleppo]) {
  const books = Array.from(recipe.read(), ([id, units]) => buildBook(id, units));
  recipe.check(books);
  await addText({ ...recipe.info, kind: 'bible' }, books);
}
for (const { info, parts } of await readLocalTexts()) {
  const id = freeId(info.abbreviation, [...catalogue.texts, ...(catalogue.dictionaries ?? [])]);
  for (const [name, bytes] of parts) addPack(`${id}/${name}`, await compressPack(bytes));
  if (info.kind === 'dictionary') (catalogue.dictionaries ??= []).push({ ...info, id });
  else catalogue.texts.push({ ...info, id });
}
for (const language of ['hebrew', 'greek'] as const) {
  addPack(`strongs/${language}`, await encodeJson(readStrongs(language)));
}
for (const [book, references] of await readCrossReferences()) {
  addPack(`crossrefs/${book}`, await encodeJson(references));
}

writeFileSync(new URL('catalogue.json', FOLDER), JSON.stringify(catalogue));
const bytes = Object.values(catalogue.packs).reduce((sum, pack) => sum + pack.size, 0);
console.log(`Packed ${catalogue.texts.length} texts and their resources in ${(bytes / 1e6).toFixed(1)} MB.`);
