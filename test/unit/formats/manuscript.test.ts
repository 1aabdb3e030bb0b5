import { spawnSync } from 'node:child_process';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { figuresOf, linesOf, USUAL_PAGE } from '#formats/manuscript/model.ts';
import { addPassageNotes } from '#formats/manuscript/passage-notes.ts';
import { readBlocks } from '#formats/manuscript/read.ts';
import { writeManuscript } from '#formats/manuscript/write.ts';

const HEBREW = 'בְּרֵאשִׁית בָּרָא'.normalize();
const SPECIAL = '50% $x$ & #1 a_b {c} ~d^ \\input{e} <script>f</script> @g';
const DOT = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
const NOTE = `# First

It says ${HEBREW} **boldly *so***.[^a] See [the site](https://example.org/a_(b)?c=1&d=%20).

${SPECIAL}

${HEBREW}.

## Second

| Word | Count |
| --- | --: |
| ${HEBREW} | 12 |

3. three
   - inner
4. four

> quoted ==marked== ++under++ \x07

\`\`\`js
\\end{verbatim}
\`\`\`

![A dot|40](attachment:1)

[^a]: A note on ${HEBREW}, with [a link](https://example.org/n).[^b]

    Its second paragraph.
[^b]: Inner.[^a]
`;

async function exported(format, hasPicture = format !== 'tex') {
  const blocks = readBlocks(NOTE);
  if (hasPicture) figuresOf(blocks)[0].picture = { bytes: DOT, type: 'png', width: 40, height: 40 };
  const page = { ...USUAL_PAGE, font: 'Cardo', header: 'Head </style> & more' };
  const file = await writeManuscript({ title: 'A <title> & "more"', language: 'en', blocks, page }, format);
  return Buffer.from(await file.arrayBuffer());
}

const nodes = (tree, type) =>
  typeof tree === 'object' && tree
    ? [...(tree.t === type ? [tree] : []), ...Object.values(tree).flatMap((part) => nodes(part, type))]
    : [];
function words(tree) {
  if (typeof tree !== 'object' || !tree) return '';
  return tree.t === 'Str'
    ? tree.c
    : /^(Space|SoftBreak)$/.test(tree.t)
      ? ' '
      : Object.values(tree).map(words).join('');
}

describe.skipIf(spawnSync('pandoc', ['--version']).error)(
  'pandoc (skipped where it is not installed)',
  () => {
    test.each([
      ['docx', 'docx'],
      ['odt', 'odt'],
      ['pandoc', 'markdown'],
      ['tex', 'latex'],
    ])('reads %s back whole', async (format, reader) => {
      const run = spawnSync('pandoc', ['-f', reader, '-t', 'json'], {
        input: await exported(format),
        encoding: 'utf8',
      });
      expect(run.stderr).toBe('');
      const { blocks } = JSON.parse(run.stdout);
      expect(nodes(blocks, 'Header').map(({ c }) => [c[0], words(c[2])])).toEqual([
        [1, 'First'],
        [2, 'Second'],
      ]);
      expect(nodes(blocks, 'Note').map(({ c }) => c.map((block) => words(block).trim()))).toEqual([
        [`A note on ${HEBREW}, with a link. (Inner.)`, 'Its second paragraph.'],
      ]);
      expect(nodes(blocks, 'Table').map(words)).toEqual([`WordCount${HEBREW}12`]);
      expect(words(blocks)).toContain(`It says ${HEBREW} boldly so.`);
      expect(words(blocks)).toContain(SPECIAL);
      expect(
        nodes(blocks, 'OrderedList').map(({ c }) => [c[0][0], c[1].length, nodes(c, 'BulletList').length]),
      ).toEqual([[3, 2, 1]]);
      expect(nodes(blocks, 'Link').map(({ c }) => decodeURI(c[2][0]))).toEqual([
        'https://example.org/n',
        'https://example.org/a_(b)?c=1&d= ',
      ]);
      expect(nodes(blocks, 'Image')).toHaveLength(format === 'tex' ? 0 : 1);
      expect(['RawInline', 'Math', 'Cite'].flatMap((type) => nodes(blocks, type))).toEqual([]);
    });
  },
);

async function partsOf(format) {
  const files = Object.entries(unzipSync(await exported(format))).filter(([path]) =>
    /\.(xml|rels)$/.test(path),
  );
  for (const [, bytes] of files) new SaxesParser({ xmlns: true }).write(strFromU8(bytes)).close();
  return Object.fromEntries(files.map(([path, bytes]) => [path, strFromU8(bytes)]));
}

test('docx is well-formed, with right-to-left runs, its font, header and page numbers', async () => {
  const parts = await partsOf('docx');
  const runs = parts['word/document.xml'].match(/<w:r>.*?<\/w:r>/g);
  expect(runs.filter((run) => run.includes(HEBREW)).map((run) => run.includes('<w:rtl/>'))).toEqual([
    true,
    true,
    true,
  ]);
  expect(runs.find((run) => run.includes('It says'))).not.toContain('<w:rtl');
  expect(parts['word/document.xml']).toContain('<w:bidi/>');
  expect(parts['word/styles.xml']).toContain('Cardo');
  expect(parts['word/header1.xml']).toContain('Head &lt;/style&gt; &amp; more');
  expect(parts['word/footer1.xml']).toContain('PAGE');
});

test('odt is well-formed, and begins with its type', async () => {
  const parts = await partsOf('odt');
  expect((await exported('odt')).toString('latin1', 30, 77)).toBe(
    'mimetypeapplication/vnd.oasis.opendocument.text',
  );
  expect(parts['content.xml']).toContain('style:writing-mode="rl-tb"');
  expect(parts['styles.xml']).toContain('text:page-number');
});

test('signs stay text in HTML and LaTeX', async () => {
  const html = String(await exported('html'));
  expect([html.includes('<script'), html.match(/<\/style>/g).length]).toEqual([false, 1]);
  expect(html).toContain(`<span lang="he">${HEBREW}</span>`);
  expect(String(await exported('tex'))).toContain(
    String.raw`50\% \$x\$ \& \#1 a\_b \{c\} \textasciitilde{}d\textasciicircum{} \textbackslash{}input\{e\}`,
  );
  expect(Object.keys(unzipSync(await exported('tex', true)))).toEqual(['main.tex', 'image1.png']);
});

test('a cited passage becomes a footnote once, and not in a heading', async () => {
  const blocks = readBlocks('# Jn 1\n\nJn 1 and more\n\nJn 1 again');
  await addPassageNotes(blocks, async (text) =>
    text.startsWith('Jn') ? [{ from: 0, to: 4, label: 'John 1', text: 'Words' }] : [],
  );
  expect(linesOf(blocks).map((line) => line.map(({ kind, text }) => text ?? kind))).toEqual([
    ['Jn 1'],
    ['Jn 1', 'note', ' and more'],
    ['Jn 1 again'],
  ]);
});

test('a bar in a cell is escaped once for Pandoc', async () => {
  const blocks = readBlocks('| a\\|b |\n| --- |');
  expect(
    await (await writeManuscript({ title: '', language: 'en', blocks, page: USUAL_PAGE }, 'pandoc')).text(),
  ).toContain('| a\\|b |');
});
