import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { describe, expect, test } from 'vitest';
import { readSolfa } from '../../../src/core/music/read-solfa.ts';
import { writeSolfa } from '../../../src/core/music/write-solfa.ts';
import { writeAbcHymn } from '../../../src/formats/hymns/abc-hymn.ts';
import { writeOpenLyrics } from '../../../src/formats/hymns/open-lyrics.ts';
import { readMidi, writeMidi } from '../../../src/formats/music/midi.ts';
import { readAbc } from '../../../src/formats/music/read-abc.ts';
import { chapterOfName, readMarks, writeMarks } from '../../../src/formats/recordings.ts';
import { ABC, HYMN_FILES, STANZAS } from '../../support/hymns.ts';
import { read, zip } from '../../support/import.ts';
import { wave } from '../../support/sound.ts';

async function hymnOf(content, name) {
  const [{ failure, parcels, warnings }] = await read(content, {}, name);
  expect(failure).toBeUndefined();
  return {
    ...parcels[0].hymn,
    warnings: warnings.map(({ key }) => key).filter((key) => key !== 'guessedEncoding'),
  };
}

const midi = writeMidi(readAbc(ABC).score, 'Morning');
const notesOf = ({ voices }, grid = 4) =>
  voices
    .flat()
    .map(
      ({ start, length, pitch }) =>
        `${Math.round(start * grid)} ${pitch} ${Math.round((start + length) * grid)}`,
    )
    .sort();

describe.each(Object.entries(HYMN_FILES))('%s', (name, text) => {
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['Latin-1 with CRLF', Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1')],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('in %s', async (_, bytes) => {
    expect(await hymnOf(bytes, name)).toMatchObject({
      title: 'Morning',
      stanzas: STANZAS,
      order: ['v1', 'c', 'v2', 'c'],
      warnings: [],
    });
  });
});

test('the Open Hymnal’s lines are read, and survive both exports', async () => {
  const hymn = await hymnOf(ABC, 'a.abc');
  const facts = {
    tune: 'Dawn',
    metre: '7.5',
    themes: ['Morning', 'God, Mercy of'],
    ranges: ['John.3.16', 'Ps.23.1-Ps.23.6'],
    stanzas: STANZAS,
    order: hymn.order,
  };
  expect(hymn).toMatchObject(facts);
  expect(await hymnOf(writeOpenLyrics({ ...hymn, title: '<b> & "c"' }), 'b.xml')).toMatchObject({
    ...facts,
    title: '<b> & "c"',
  });
  const again = await hymnOf(writeAbcHymn(hymn, readAbc(hymn.abc).abc), 'b.abc');
  expect(again).toMatchObject(facts);
  expect(notesOf(readAbc(again.abc).score)).toEqual(notesOf(readAbc(ABC).score));
});

test('an order may call c1 “c”, and OpenSong may interleave stanzas', async () => {
  const song =
    '<song><properties><verseOrder>c v1 c x</verseOrder></properties><lyrics><verse name="v1"><lines>a</lines></verse><verse name="c1"><lines>b</lines></verse></lyrics></song>';
  expect(await hymnOf(song, 'a.xml')).toMatchObject({
    order: ['c1', 'v1', 'c1'],
    warnings: ['unknownParts'],
  });
  expect((await hymnOf('<song><lyrics>[V]\n.D\n1a\n2b\n\n1c\n2d</lyrics></song>', 'a')).stanzas).toEqual([
    { label: 'v1', lines: ['a', 'c'] },
    { label: 'v2', lines: ['b', 'd'] },
  ]);
});

test('MusicXML, plain and compressed', async () => {
  const note = (step, duration, more = '') =>
    `<note><pitch><step>${step}</step><octave>4</octave></pitch><duration>${duration}</duration>${more}</note>`;
  const lyric = (text, syllabic) =>
    `<lyric number="1"><syllabic>${syllabic}</syllabic><text>${text}</text></lyric>`;
  const xml = `<score-partwise><work><work-title>Two</work-title></work><part><measure><attributes><divisions>2</divisions><time><beats>2</beats><beat-type>4</beat-type></time></attributes>${note('G', 1, lyric('Glo', 'begin'))}${note('A', 3, `<tie type="start"/>${lyric('ry', 'end')}`)}<backup><duration>4</duration></backup>${note('C', 4, '<voice>2</voice>')}${note('E', 4, '<chord/><voice>2</voice>')}</measure><measure>${note('A', 2, '<tie type="stop"/>')}${note('B', 2, lyric('be', 'single'))}</measure></part></score-partwise>`;
  const packed = zip({
    'META-INF/container.xml': '<container><rootfile full-path="s.xml"/></container>',
    's.xml': xml,
  });
  for (const hymn of [await hymnOf(xml, 'a.musicxml'), await hymnOf(packed, 'a.mxl')]) {
    expect(hymn).toMatchObject({ title: 'Two', stanzas: [{ label: 'v1', lines: ['Glory be'] }] });
    expect(notesOf(readAbc(hymn.abc).score, 2)).toEqual(['0 60 4', '0 64 4', '0 67 1', '1 69 6', '6 71 8']);
  }
});

test('a book’s folders are matched by name or number, with its list', async () => {
  const book = zip({
    'Cantiques/JEM/Hira.txt': 'JEM400 - Matin\tLouange\tAnonyme\nJEM401 - Soir\tPaix\nJEM402 - Absent\n',
    'Cantiques/JEM/Theme.txt': 'Louange\nPaix\n',
    'Cantiques/JEM/Parole/JEM400 - Matin.txt': 'un\ndeux\n\ntrois\nquatre',
    'Cantiques/JEM/Parole/JEM401.txt': 'cinq\nsix',
    'Cantiques/JEM/Musique/JEM400.mid': midi,
    'Cantiques/JEM/Diapo/Matin.ppt': Uint8Array.of(0xd0, 0xcf, 0, 0, 0, 0),
    'Cantiques/JEM/Musique/JEM401.mid': midi.slice(0, 60),
    'Bible/KJV/Sound/jud_02.wav': wave(0.1),
  });
  const readings = await read(book, {}, 'all.zip');
  expect(readings.flatMap(({ parcels }) => parcels)).toMatchObject([
    {
      hymn: {
        book: 'JEM',
        number: 'JEM400',
        title: 'Matin',
        themes: ['Louange'],
        authors: ['Anonyme'],
        order: ['v1', 'v2'],
        attachments: [{ kind: 'midi' }, { kind: 'slides' }],
      },
    },
    { hymn: { title: 'Soir', stanzas: [{ lines: ['cinq', 'six'] }] } },
    { kind: 'recording', book: 'Judg', chapter: 2 },
  ]);
  expect(readings.flatMap(({ warnings }) => warnings.map(({ english }) => english))).toEqual([
    'The list names hymns that have no files: JEM402 Absent.',
    'JEM401.mid: This MIDI file is damaged, so it cannot be played.',
  ]);
});

test('prose is not taken for a hymn, and a hymn can be read as a document', async () => {
  const kinds = async (...given) => (await read(...given))[0].parcels.map(({ kind }) => kind);
  expect(await kinds('A note\non two lines\n\nAnd more\nof it', {}, 'a.txt')).toEqual(['text']);
  expect(await kinds(HYMN_FILES['a.txt'], { asDocument: true }, 'a.txt')).toEqual(['text']);
});

test('recordings are known by name, and their marks are saved and restored', async () => {
  const names = ['gen_01', 'phl_1', '1joh_5', '19_Psalms_119', 'John 3', 'track_01', 'jude_9'];
  expect(
    (await Promise.all(names.map(chapterOfName))).map((place) => place && `${place.book}.${place.chapter}`),
  ).toEqual(['Gen.1', 'Phlm.1', '1John.5', 'Ps.119', 'John.3', undefined, undefined]);
  const [place, marks] = [
    { book: '1Sam', chapter: 1 },
    { 1: 6.5, 2: 10.25 },
  ];
  for (const text of [
    writeMarks(place, marks),
    'Marking\tNew\n1sam_1.1\t6,5\n1sam_1.2\t10,25\t9',
    '1,6.5\n2,10.25',
  ])
    expect(await readMarks(text, place, 28)).toEqual(marks);
  await expect(readMarks('Gen.1.1 3', place, 28)).rejects.toThrow('not in this chapter');
  await expect(readMarks('1 3\n2 1', place, 28)).rejects.toThrow('Verse 2');
});

const SAMPLES = new URL('../../../../shared/samples/hymns/', import.meta.url).pathname;
const samples = (folder) => readdirSync(SAMPLES + folder).map((name) => `${SAMPLES}${folder}/${name}`);
const hasAbc2midi = !spawnSync('abc2midi', ['-ver']).error;

function abc2midi(abc) {
  const folder = mkdtempSync(`${tmpdir()}/abc-`);
  // Pauses are played as they are written.
  spawnSync('sh', ['-c', 'cat > a.abc && abc2midi a.abc -NFER -o a.mid'], { cwd: folder, input: abc });
  const score = readMidi(readFileSync(`${folder}/a.mid`));
  rmSync(folder, { recursive: true });
  return score;
}

test.skipIf(!hasAbc2midi)('a small score agrees with abc2midi (skipped without it)', () => {
  expect(notesOf(readAbc(ABC).score)).toEqual(notesOf(abc2midi(ABC)));
});

describe.skipIf(!existsSync(SAMPLES))('real hymns (skipped without the shared samples)', () => {
  test('all have readable stanzas, and their scores can be shown as sol-fa', async () => {
    for (const path of ['abc', 'openlyrics', 'other'].flatMap(samples)) {
      const { stanzas, warnings, abc } = await hymnOf(readFileSync(path), path.split('/').at(-1));
      expect.soft(stanzas.length, path).toBeGreaterThan(1);
      expect.soft(warnings, path).toEqual([]);
      expect
        .soft(
          stanzas
            .flatMap(({ lines }) => lines)
            .filter((line) => /[*_~\\[\]\ufffd\u0080-\u009f]|^\d/.test(line) || line.length > 100),
          path,
        )
        .toEqual([]);
      const count = (score) =>
        score.voices
          .flat()
          .map(({ pitch }) => pitch)
          .sort();
      if (abc)
        expect
          .soft(count(readSolfa(writeSolfa(readAbc(abc).score)).score), path)
          .toEqual(count(readAbc(abc).score));
    }
  });

  test.skipIf(!hasAbc2midi)(
    'every note agrees with abc2midi in pitch, start and length (skipped without it)',
    async () => {
      for (const path of samples('abc')) {
        const { abc } = await hymnOf(readFileSync(path), 'a.abc');
        const ours = notesOf(readMidi(writeMidi(readAbc(abc).score, '')));
        const theirs = notesOf(abc2midi(readFileSync(path)));
        expect.soft(ours, path).toEqual(theirs);
      }
    },
  );
});
