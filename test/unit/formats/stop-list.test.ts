import { expect, test } from 'vitest';
import { readStopList, writeStopList } from '#formats/stop-list.ts';

const WORDS = ['the', 'für', 'we’ll', 'déjà'];
const read = async (content) => (await readStopList(new File([content], 'stops.txt'))).words;

test('a list reads the same however it was saved', async () => {
  const saved = [
    writeStopList(WORDS),
    `\ufeff# My list\r\n${WORDS.join('\r\n')}`,
    WORDS.join(', ').normalize('NFD'),
    Buffer.from(`\ufeff${WORDS.join('\r')}`, 'utf16le'),
    Buffer.from(WORDS.join(';').replace('’', '\x92'), 'latin1'),
  ];
  for (const content of saved) expect(await read(content)).toEqual(WORDS);
});

test('an empty, binary or huge file is refused by name', async () => {
  await expect(read('')).rejects.toThrow('“stops.txt” is not a list');
  await expect(read('PK\x03\x04 word')).rejects.toThrow('not a list');
  await expect(read('a '.repeat(200_000))).rejects.toThrow('200 KB');
});
