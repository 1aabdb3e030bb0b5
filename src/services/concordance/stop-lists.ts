import { splitWords } from '#core/concordance/settings.ts';
import { readStopList, writeStopList } from '#formats/stop-list.ts';
import { stopLists } from '../named-values.ts';

/** Saves a file's words under its name, with a number if another list has that name. */
export async function importStopList(
  file: File,
): Promise<{ name: string; value: string; warnings: Error[] }> {
  const { words, warnings } = await readStopList(file);
  const value = words.join(', ');
  const taken = (await stopLists.list()).filter((list) => list.value !== value).map((list) => list.name);
  const base = file.name.replace(/\.\w+$/, '');
  let name = base;
  for (let number = 2; taken.includes(name); number++) name = `${base} ${number}`;
  await stopLists.save(name, value);
  return { name, value, warnings };
}

export const stopListFile = (words: string): Blob => writeStopList(splitWords(words));
