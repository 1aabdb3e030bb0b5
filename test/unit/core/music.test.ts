import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findHymns } from '../../../src/core/hymns/find.ts';
import { pointVerse, psalm } from '../../../src/core/hymns/psalter.ts';
import { roundsOf } from '../../../src/core/hymns/singing.ts';
import { builtInTables } from '../../../src/core/music/cantillation-tables.ts';
import { Cantor, countNotes } from '../../../src/core/music/cantillation.ts';
import { adjusted, perform, placeAt, timeAt } from '../../../src/core/music/performance.ts';
import { frequencyOf } from '../../../src/core/music/pitch.ts';
import { readSolfa } from '../../../src/core/music/read-solfa.ts';
import { emptyScore } from '../../../src/core/music/score.ts';
import { writeSolfa } from '../../../src/core/music/write-solfa.ts';
import { readMidi, writeMidi } from '../../../src/formats/music/midi.ts';
import { readAbc } from '../../../src/formats/music/read-abc.ts';
import { writeAbc } from '../../../src/formats/music/write-abc.ts';
import { levelAt, onsets, part, peak, pitchOf, render, renderScore } from '../../support/sound.ts';

const notesOf = ({ voices }) =>
  voices.map((notes) =>
    notes.map(({ start, length, pitch }) => `${pitch}@${+start.toFixed(2)}+${+length.toFixed(2)}`).join(' '),
  );
const solfa = (text) => readSolfa(text).score;
const chant = solfa(psalm(1, ['a: b']).solfa);

describe('sol-fa', () => {
  test.each([
    ["S: |d :r.m !fe :ta |d' :s, :s₁ :- |", '60@0+1 62@1+0.5 64@1.5+0.5 66@2+1 70@3+1 72@4+1 55@5+1 55@6+2'],
    [
      'S: |d.,r :m,f.s,l : :.d |',
      '60@0+0.75 62@0.75+0.25 64@1+0.25 65@1.25+0.25 67@1.5+0.25 69@1.75+0.25 60@3.5+0.5',
    ],
    ['Doh is Eb\nB: :d |-.s, :d~r~m |', '51@0+1.5 46@1.5+0.5 51@2+0.33 53@2.33+0.33 55@2.67+0.33'],
    ['S: |d :(s)d :t, :[F]d |', '60@0+1 67@1+1 66@2+1 65@3+1'],
  ])('%s', (text, notes) => {
    expect(readSolfa(text).faults).toEqual([]);
    expect(notesOf(solfa(text))).toEqual([notes]);
  });

  test('points at a bar that does not add up, and at what is not a note', () => {
    const text = 'Time: 3/4\nS: :d |d :r :m |f :s |l :x :d |d :- |';
    expect(
      readSolfa(text).faults.map(({ from, to, problem }) => [text.slice(from, to).trim(), problem.data.key]),
    ).toEqual([
      ['f :s', 'badBar'],
      ['x', 'notSolfa'],
    ]);
  });
});

test('any score comes back the same through sol-fa, ABC and MIDI', () => {
  const rhythm = fc.constantFrom(
    [1],
    [2],
    [5],
    [0.5, 0.5],
    [0.75, 0.25],
    [1.5, 0.5],
    [0.25, 0.5, 0.25],
    [1 / 3, 1 / 3, 1 / 3],
  );
  const voice = fc
    .tuple(
      fc.array(rhythm, { minLength: 1, maxLength: 10 }),
      fc.infiniteStream(fc.integer({ min: 40, max: 90 })),
    )
    .map(([lengths, pitches]) => {
      let start = 0;
      return lengths
        .flat()
        .map((length, index) => ({
          start: (start += length) - length,
          length,
          pitch: pitches.next().value,
          index,
        }))
        .filter(({ pitch, index }) => !index || pitch % 7);
    });
  const key = fc.integer({ min: -6, max: 6 });
  fc.assert(
    fc.property(fc.array(voice, { minLength: 1, maxLength: 4 }), key, key, (voices, fifths, later) => {
      const keys = [
        { beat: 0, fifths },
        { beat: 6, fifths: later },
      ];
      const score = {
        ...emptyScore(),
        voices,
        keys,
        time: [3, 4],
        length: 51,
        bars: Array.from({ length: 17 }, (_, bar) => bar * 3),
      };
      const read = readSolfa(writeSolfa(score));
      expect(read.faults).toEqual([]);
      expect(notesOf(read.score)).toEqual(notesOf(score));
      expect(notesOf(readAbc(writeAbc(score)).score)).toEqual(notesOf(score));
      const midi = readMidi(writeMidi(score, 'Tūne'));
      expect(notesOf(midi).sort()).toEqual(notesOf(score).sort());
      expect(midi.keys).toEqual(keys);
    }),
    { seed: 10, numRuns: 60 },
  );
});

test('ABC repeats, endings, ties and accidentals', () => {
  const { score } = readAbc('X:1\nM:2/4\nL:1/4\nK:G\n|: ^C C- |1 C F :|2 [CE]- [CE] |]');
  expect(notesOf(score)).toEqual(['61@0+1 61@1+2 66@3+1 61@4+1 61@5+3 64@6+2']);
});

describe.each(['organ', 'piano'])('the %s, rendered and measured', (instrument) => {
  const score = solfa("Tempo: 60\nS: |d, : :l : |m' : : : |");

  test('is in tune and in time, at any tempo and pitch', () => {
    for (const [speed, up] of [
      [1, 0],
      [1.25, 3],
    ]) {
      const samples = renderScore(adjusted(score, speed, up), { instrument });
      const found = onsets(samples);
      expect(found).toHaveLength(3);
      [48, 69, 76].forEach((pitch, index) => {
        const time = (2 * index) / speed;
        expect(Math.abs(found[index] - time)).toBeLessThan(0.015);
        expect(Math.abs(pitchOf(part(samples, time + 0.1, time + 0.35)) - pitch - up)).toBeLessThan(0.07);
      });
    }
  });

  test('is loud enough in four parts, and never clips', () => {
    const level = peak(renderScore(chant, { instrument }));
    expect(level).toBeGreaterThan(0.25);
    expect(level).toBeLessThan(0.8);
    const cluster = Array.from({ length: 80 }, (_, step) => ({
      start: 0,
      length: 1,
      pitch: 48 + (step % 3) * 12,
    }));
    expect(peak(renderScore({ ...emptyScore(), length: 1, voices: [cluster] }, { instrument }))).toBeLessThan(
      0.98,
    );
  });

  test.each([[{ kind: 'stop' }], [{ kind: 'mix', instrument, volumes: [0] }]])(
    'makes no click on %j',
    (command) => {
      const held = perform(solfa('Tempo: 60\nB: |d :- |'));
      const samples = render(held, {
        instrument,
        volumes: [1],
        from: 0.31,
        meanwhile: (synthesiser) => synthesiser.obey(command),
      });
      const jumps = samples.map((sample, at) => sample - (samples[at - 1] ?? 0));
      expect(peak(jumps)).toBeLessThan(peak(samples) * 0.06);
      expect(peak(part(samples, 2.2, 2.6))).toBeLessThan(0.001);
    },
  );

  test('silences one voice and keeps the other', () => {
    const duet = solfa('S: |l :- |\nB: |d :- |');
    const levels = (volumes) =>
      [69, 48].map((pitch) =>
        levelAt(part(renderScore(duet, { instrument, volumes }), 0.1, 0.6), frequencyOf(pitch)),
      );
    const [both, bass] = [levels([1, 1]), levels([0, 1])];
    expect(bass[0]).toBeLessThan(both[0] / 30);
    expect(bass[1]).toBeCloseTo(both[1], 3);
  });
});

describe('the psalter', () => {
  const chants = new Set(Array.from({ length: 150 }, (_, index) => psalm(index + 1, ['a']).solfa));

  test('has eight chants of ten chords, whose voices never cross or move in fifths or octaves', () => {
    expect(chants.size).toBe(8);
    const flaws = [...chants].flatMap((text) => {
      const { score, faults } = readSolfa(text);
      expect([faults, score.voices.map(({ length }) => length)]).toEqual([[], [10, 10, 10, 10]]);
      const lines = score.voices.map((notes) => notes.map(({ pitch }) => pitch));
      return lines.flatMap((upper, voice) =>
        lines.slice(voice + 1).flatMap((lower, below) =>
          upper.flatMap((pitch, at) => {
            const [now, before] = [pitch - lower[at], upper[at - 1] - lower[at - 1]];
            const isParallel =
              pitch !== upper[at - 1] && now % 12 === before % 12 && [0, 7].includes(now % 12);
            return now < 0 || isParallel
              ? [`${text.slice(0, 7)} voices ${voice} ${voice + below + 1} chord ${at + 1}`]
              : [];
          }),
        ),
      );
    });
    expect(flaws).toEqual([]);
  });

  test('gives a long verse more time, and finds its place again', () => {
    expect(pointVerse('One, two three: four five, six.')).toEqual(['One, two three:', 'four five, six.']);
    const hymn = psalm(1, ['Short: verse.', `${'la '.repeat(20)}la: ${'la '.repeat(20)}`]);
    const performance = perform(chant, roundsOf(hymn, chant));
    const second = timeAt(performance, { pass: 1, beat: 0 });
    expect(performance.duration - second).toBeGreaterThan(second * 1.5);
    expect(placeAt(performance, timeAt(performance, { pass: 1, beat: 13 })).beat).toBeCloseTo(13);
  });

  test('is found by number, or by words across a line end', () => {
    const hymns = [psalm(2, ['Red café: green tea.']), psalm(23, ['Green hills: red sky.'])];
    const ids = (query) => findHymns(hymns, query).map(({ hymn }) => hymn.number);
    expect([ids('2'), ids('CAFE green'), ids('hills red'), ids('red sky'), ids('blue')]).toEqual([
      ['2'],
      ['2'],
      ['23'],
      ['23'],
      [],
    ]);
  });
});

test('Hebrew is sung by its accents or its letters', () => {
  const [degrees, , alphabet] = builtInTables();
  const pitches = (table, words) => new Cantor(table).sing(words).notes.map(({ pitch }) => pitch);
  // Tipeha, munah and etnahta each set the note from their own syllable on; pashta is a step above it.
  expect(pitches(degrees, 'בְּרֵאשִׁ֖ית בָּרָ֣א אֱלֹהִ֑ים בָּרָ֙א')).toEqual([64, 68, 68, 71, 71, 71, 69, 69, 71]);
  expect(pitches(alphabet, 'אָב ךכ')).toEqual([48, 50, 65, 65]);
  expect(countNotes([new Cantor(alphabet).sing('אבא')]).intervals).toEqual([
    [-2, 1],
    [2, 1],
  ]);
  expect(() => new Cantor({ ...alphabet, motifs: { א: 'H4' } })).toThrow('“H4”');
});
