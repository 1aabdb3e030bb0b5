import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { makeHymn } from '#core/hymns/hymn.ts';
import { slidesOfMarkdown } from '#formats/slides/markdown.ts';
import { slidesOfPptx } from '#formats/slides/pptx.ts';
import { readService, writeService } from '#formats/slides/service-file.ts';
import { SERVICE_ENTRY } from '#formats/slides/service-sign.ts';
import { pptxOf } from '../../support/projector.ts';

const linesOf = (slides) => slides.map(({ rows }) => rows.map(({ cells }) => cells[0]));

test('a note breaks at headings and rules, without its marks, code or footnotes', () => {
  const note =
    '# Hope\n\nIt is **sure**.[^1]\n\n1. ==Wait==\n\n---\n\n```\ncode\n```\n\n| a | b |\n|-|-|\n| c | d |\n\n[^1]: Aside.';
  expect(linesOf(slidesOfMarkdown(note, 'Sermon', false))).toEqual([
    ['Hope', 'It is sure.', '1. Wait'],
    ['a · b', 'c · d'],
  ]);
});

test.each([
  [false, ['Map,Look', 'attachment:1', 'a · b,c · d', 'attachment:2', 'End']],
  [true, ['Map', 'Look', 'attachment:1', 'a · b', 'c · d', 'attachment:2', 'End']],
])('a note’s pictures get slides where they stand (by paragraph: %s)', (byParagraph, expected) => {
  const note = '# Map\n\nLook ![x|20](attachment:1)\n\n| a ![](attachment:2) | b |\n|-|-|\n| c | d |\n\nEnd';
  const shown = ({ source, rows }) =>
    source ?? rows.flatMap(({ style, cells }) => (style === 'dim' ? [] : cells)).join();
  expect(slidesOfMarkdown(note, '', byParagraph).map(shown)).toEqual(expected);
});

test('a pptx is read in its own order, with runs joined and slide numbers left out', () => {
  const run = (text) => `<a:r><a:t>${text}</a:t></a:r>`;
  const bytes = pptxOf([
    `<a:p>${run('Sing &amp; ')}${run('praise')}<a:br/>${run('again')}</a:p><a:p><a:fld><a:t>1</a:t></a:fld></a:p>`,
    '',
    `<a:p>${run('Amen')}</a:p>`,
  ]);
  expect(linesOf(slidesOfPptx(bytes, 'Hymn'))).toEqual([['Sing & praise', 'again'], ['Amen']]);
  expect(() => slidesOfPptx(bytes.slice(0, 200), 'Hymn')).toThrow(/damaged/i);
});

test('a service comes back from its file with its words, pictures and tunes', async () => {
  const items = [
    {
      id: 'a',
      title: 'Note',
      source: { kind: 'note', note: 'n', byParagraph: false },
      carried: [
        ...slidesOfMarkdown('שלום', 'Note', false),
        { kind: 'image', label: '2', blob: new Blob(['map']) },
      ],
    },
    {
      id: 'b',
      title: 'Dot',
      source: { kind: 'file', name: 'dot.png', blob: new Blob(['dot'], { type: 'image/png' }) },
    },
  ];
  const attachments = [{ id: 'm', name: 'a.mp3', kind: 'audio', cues: [{ seconds: 2, label: '1' }] }];
  const hymn = makeHymn({ id: 'h', title: 'Morning', abc: 'X:1', ranges: ['Ps.23.1-Ps.23.6'], attachments });
  const file = await writeService({ title: 'Sunday', items, hymns: [{ hymn, files: [new Blob(['mp3'])] }] });
  const { hymns, ...read } = readService(new Uint8Array(await file.arrayBuffer()));
  expect(read).toEqual({ title: 'Sunday', items });
  expect(await read.items[1].source.blob.text()).toBe('dot');
  expect(await read.items[0].carried[1].blob.text()).toBe('map');
  expect(hymns).toEqual([{ kind: 'hymn', title: 'Morning', hymn, files: new Map([['m', strToU8('mp3')]]) }]);
});

test.each([
  ['{"format":3}', /newer/],
  ['{"format":1,"title":"","items":[{"id":"a"}]}', /damaged/],
  [
    '{"format":1,"title":"","items":[{"id":"a","title":"","source":{"kind":"file","name":"","entry":"gone","type":""}}]}',
    /damaged/,
  ],
  ['{', /damaged/],
])('the service %s is refused', (order, reason) => {
  expect(() => readService(zipSync({ [SERVICE_ENTRY]: strToU8(order) }))).toThrow(reason);
});

test('a service of format 1 still opens', () => {
  const items = [{ id: 'a', title: 'Hymn', source: { kind: 'hymn', hymn: 'h' } }];
  const order = strToU8(JSON.stringify({ format: 1, title: 'Old', items }));
  expect(readService(zipSync({ [SERVICE_ENTRY]: order }))).toEqual({ title: 'Old', items, hymns: [] });
});
