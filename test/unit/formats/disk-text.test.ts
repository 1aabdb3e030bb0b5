import { expect, test } from 'vitest';
import { readDiskText, writeDiskText } from '#formats/disk-text.ts';

const FILES = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark, CR': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r')}`),
  'UTF-16 LE, CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16 BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252, CRLF': (text) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1'),
  'mixed ends': (text) => Buffer.from(text.replace('Schluß\n', 'Schluß\r\n')),
};

test.each(Object.entries(FILES))('%s is saved as it was found', async (_, save) => {
  const text = 'Grüße für alle\nSchluß\nAmen\nAmen';
  const file = await readDiskText(save(text), 'a.txt');
  expect([file.text, file.isExact]).toEqual([text, true]);
  expect(Buffer.from(writeDiskText(`Schön\n${text}`, file))).toEqual(save(`Schön\n${text}`));
});

test('a letter that the encoding lacks stops the saving, and damage is noticed', async () => {
  const file = await readDiskText(Buffer.from('für', 'latin1'), 'a.txt');
  expect(() => writeDiskText('für\nא', file)).toThrow('“א” in line 2 cannot be written in windows-1252');
  expect((await readDiskText(Buffer.from('für', 'latin1'), 'a.txt', 'utf-8')).isExact).toBe(false);
  expect((await readDiskText(Buffer.from([0x90, 0x5f]), 'a.txt', 'shift_jis')).isExact).toBe(true);
  await expect(
    readDiskText(Buffer.from('PK\x03\x04 some archive\0 and more of it'), 'a.zip'),
  ).rejects.toThrow('not a text file');
});
