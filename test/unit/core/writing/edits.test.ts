import { history, isolateHistory, undo, undoDepth } from '@codemirror/commands';
import { EditorSelection, EditorState, Text } from '@codemirror/state';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addBookmark, bookmarksOf } from '#core/writing/bookmarks.ts';
import { pasteBlock } from '#core/writing/columns.ts';
import { EDITS } from '#core/writing/edits.ts';
import { playMacro, stepOfTyping } from '#core/writing/macros.ts';
import { deleteSection } from '#core/writing/sections.ts';
import { insertSnippet } from '#core/writing/snippets.ts';
import { countsOf, repeatedWords } from '#core/writing/style.ts';
import { noteParser } from '#formats/notes/markdown.ts';

/** `¦` is a cursor, and `«` and `»` hold a selection. */
function stateOf(marked) {
  let [doc, anchor] = ['', 0];
  const ranges = [];
  for (const sign of marked) {
    if (sign === '«') anchor = doc.length;
    else if (sign === '»' || sign === '¦')
      ranges.push(EditorSelection.range(sign === '¦' ? doc.length : anchor, doc.length));
    else doc += sign;
  }
  const selection = ranges.length ? EditorSelection.create(ranges) : undefined;
  return EditorState.create({
    doc,
    selection,
    extensions: [history(), EditorState.allowMultipleSelections.of(true)],
  });
}

const shown = ({ doc, selection }) =>
  selection.ranges.reduceRight(
    (text, { from, to }) =>
      text.slice(0, from) + (from === to ? '¦' : `«${text.slice(from, to)}»`) + text.slice(to),
    doc.toString(),
  );

function expectEdit(edit, before, after) {
  const start = stateOf(before);
  const spec = edit(start);
  if (after === undefined) return expect(spec).toBeUndefined();
  let { state } = start.update(spec, { annotations: isolateHistory.of('full') });
  expect(/[¦«]/.test(after) ? shown(state) : state.doc.toString()).toBe(after);
  expect(undoDepth(state)).toBe(state.doc.eq(start.doc) ? 0 : 1);
  undo({ state, dispatch: (done) => (state = done.state) });
  expect(state.doc.toString()).toBe(start.doc.toString());
}

const CASES = [
  ['sectionUp', '# A\n\na\n\n# B¦\n\n## C\n\nc', '# B¦\n\n## C\n\nc\n\n# A\n\na'],
  ['sectionUp', '# A\n## B\n# C\n## D¦', undefined],
  ['sectionDown', '# A\n```\n# code\n¦```\n# B\nb', '# B\nb\n\n# A\n```\n# code\n¦```'],
  ['promote', '## A¦\n### B\n## C', '# A\n## B\n## C'],
  ['promote', '# A¦\n## B', undefined],
  ['demote', 'A¦\n===\n\n## B\n# C', '## A\n\n### B\n# C'],
  ['demote', '# A¦\n###### B', undefined],
  ['selectSection', '# A\n\na¦\n## B\n\n# C', '«# A\n\na\n## B»\n\n# C'],
  ['paragraphUp', 'one\nmore\n\ntw¦o', 'tw¦o\n\none\nmore'],
  ['paragraphUp', '- a\n- b¦\n  - c', '- b¦\n  - c\n- a'],
  ['paragraphDown', '«a\n\nb»\n\nc', 'c\n\n«a\n\nb»'],
  ['paragraphDown', 'a\n\nb¦', undefined],
  [
    'numberHeadings',
    '## 1 John\n### 7.7. B\n### C\n## D\n#### E',
    '## 1. 1 John\n### 1.1. B\n### 1.2. C\n## 2. D\n#### 2.1. E',
  ],
  ['unnumberHeadings', '# 1. 1 John\n## 1.1. B\n# 2024', '# 1 John\n## B\n# 2024'],
  ['listBullets', '1. a¦\n   - b\n2. c', '- a\n  - b\n- c'],
  ['listNumbers', '¦- a\n  - b\n- c', '1. a\n   - b\n2. c'],
  ['listNumbers', '«a\nb»', '1. a\n2. b'],
  ['listTasks', '- [x] a¦\n- b', '- [x] a\n- [ ] b'],
  ['listPlain', '- a¦\n- [ ] b', 'a\nb'],
  ['renumberLists', '2. a\n1. b\n   1. c\n   1. d\n7. e', '1. a\n2. b\n   1. c\n   2. d\n3. e'],
  ['makeFootnote', 'a[^1] b«aside».\n\n[^1]: x', 'a[^1] b[^2].\n\n[^1]: x\n\n[^2]: aside¦'],
  ['makeFootnote', 'a¦', 'a[^1]\n\n[^1]: ¦'],
  ['jumpFootnote', 'a[^1] b¦[^2]\n\n[^1]: x\n[^2]: y', 'a[^1] b[^2]\n\n[^1]: x\n[^2]: y¦'],
  ['jumpFootnote', 'a[^1] b[^2]\n\n[^1]: ¦x\n[^2]: y', 'a[^1]¦ b[^2]\n\n[^1]: x\n[^2]: y'],
  [
    'renumberFootnotes',
    'a[^z] `[^1]` b[^1] c[^z]\n\n[^0]: lost\n[^1]: y\n\n    more\n[^z]: x',
    'a[^1] `[^1]` b[^2] c[^1]\n\n[^1]: x\n[^2]: y\n\n    more\n[^3]: lost',
  ],
  ['upperCase', '«straße [a](https://x.org/b)» gra¦ce', 'STRASSE [A](https://x.org/b) GRACE'],
  ['lowerCase', '«ΛΟΓΟΣ {Taylor 2024}»', 'λογος {Taylor 2024}'],
  ['titleCase', '«the LORD’s day»', 'The Lord’s Day'],
  ['sentenceCase', '«IT IS[^1] SO. “AMEN”»', 'It is[^1] so. “Amen”'],
  ['trimSpaces', '  a   b  \n```\nc  d \n```', '  a b\n```\nc  d \n```'],
  ['trimLineStarts', '«  a\n\tb»\n  c', 'a\nb\n  c'],
  ['joinEmptyLines', 'a\n\n \n\nb', 'a\n\nb'],
  ['removeEmptyLines', 'a\n\n \nb', 'a\nb'],
  ['selectColumn', 'a«bcd\ne\nfgh»i', 'a«bc»d\ne¦\nf«gh»i'],
  ['cursorAbove', 'abc\nd¦ef', 'a¦bc\nd¦ef'],
  ['cursorBelow', 'ab¦c\nd', 'ab¦c\nd¦'],
  ['cursorsAtLineEnds', '«ab\ncd\n»ef', 'ab¦\ncd¦\nef'],
  ['nextBookmark', '[bookmark: a]: #\n\none\n\ntwo¦', '[bookmark: a]: #\n\n¦one\n\ntwo'],
];

describe('each command is one undo step', () => {
  test.each(CASES)('%s on %j', (id, before, after) => expectEdit(EDITS[id], before, after));
  test('and none is left out', () =>
    expect(new Set(CASES.map(([id]) => id))).toEqual(new Set(Object.keys(EDITS))));
  test('cutting a section', () => expectEdit(deleteSection, '# A¦\n## B\n\n# C', '# C'));
  test('pasting a block', () => expectEdit(pasteBlock('1\r\n2\r\n3\r\n'), 'ab¦c\nd', 'ab1c\nd 2\n  3'));
  test('a snippet, whose values stay as they are', () =>
    expectEdit(
      insertSnippet('$title: $selection$cursor, $5 $verse', { title: '$date $&' }),
      '«x»',
      '$date $&: x¦, $5 ',
    ));
  test('a bookmark, which moves by its name and does not show', () => {
    const after = 'a\n\n[bookmark: x y]: #\n\nb\nc¦';
    expectEdit(addBookmark('x]y'), '[bookmark: x y]: #\n\na\n\nb\nc¦', after);
    expect(bookmarksOf(Text.of(after.split('\n')))).toMatchObject([{ name: 'x y' }]);
    expect(noteParser().render(after)).not.toContain('bookmark');
  });
});

test('no command fails or loses a word, wherever the cursor is', () => {
  const line = fc.constantFrom(
    '# a',
    '## b',
    '#',
    'c',
    '',
    '',
    '- d',
    '  - e',
    '3. f',
    '> g',
    '> - q',
    '```',
    '---',
    'h[^1]',
    '[^1]: i',
    '    j',
    '| k |',
  );
  const letters = (doc) =>
    [
      ...doc
        .toString()
        .toLowerCase()
        .replace(/[^a-z]/g, ''),
    ]
      .sort()
      .join('');
  fc.assert(
    fc.property(fc.array(line, { maxLength: 12 }), fc.nat(), (lines, at) => {
      const doc = lines.join('\n');
      const state = EditorState.create({ doc, selection: { anchor: at % (doc.length + 1) } });
      for (const [id, edit] of Object.entries(EDITS))
        expect(letters(state.update(edit(state) ?? {}).newDoc), id).toBe(letters(doc));
    }),
    { seed: 9, numRuns: 400 },
  );
});

describe('macros', () => {
  const find = (id) => EDITS[id];
  test('repeat typing, moves and commands as one step', () => {
    const typed = stepOfTyping(
      stateOf('x¦').update({ changes: { from: 1, insert: '> ' }, selection: { anchor: 3 } }),
    );
    const steps = [
      typed,
      { kind: 'select', unit: 'word', step: 1 },
      { kind: 'command', id: 'upperCase' },
      { kind: 'move', unit: 'edge', step: 1 },
      { kind: 'delete', unit: 'character', step: -1 },
      { kind: 'move', unit: 'character', step: 1 },
    ];
    expectEdit(playMacro(steps, find, 2), '¦one a.\nthree bבָּ\nc', '> ONE a\n> THREE b\n¦c');
  });
  test('end where a search finds no more', () => {
    const steps = [
      { kind: 'find', source: 'a', flags: 'gu' },
      { kind: 'type', text: 'aa', before: 0, after: 0, cursor: 2 },
    ];
    expectEdit(playMacro(steps, find, 9), '¦a b a', 'aa b aa');
  });
});

test('counts leave markup out', () => {
  expect(countsOf('# 1. Ti\n\nOne **two**[^1]. [Six](https://x.org/a)!\n\n```\ncode\n```\n\n- בָּרָא')).toEqual({
    words: 5,
    characters: 18,
    nonSpaces: 16,
    sentences: 4,
    paragraphs: 3,
    minutes: 1,
  });
});

test('a word repeats within its sentence and the next, not further', () => {
  const text = 'Grace and peace. Such grâce and more. Then peace came, and came.';
  expect(repeatedWords(text, 4).map(({ from, to }) => text.slice(from, to))).toEqual([
    'Grace',
    'grâce',
    'came',
    'came',
  ]);
});
