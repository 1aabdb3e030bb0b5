import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readZip } from '#formats/zip.ts';

test('a zip with one changed letter is refused', () => {
  const zip = Buffer.from(zipSync({ 'a.txt': Buffer.from('In the beginning') }, { level: 0 }));
  expect(Buffer.from(readZip(zip).get('a.txt')).toString()).toBe('In the beginning');
  zip.write('O', zip.indexOf('In the'));
  expect(() => readZip(zip)).toThrow(/damaged/);
});
