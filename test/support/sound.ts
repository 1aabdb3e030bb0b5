// Measures rendered sound, and makes small sound files.
import { perform } from '../../src/core/music/performance.ts';
import { Synthesiser } from '../../src/core/music/synthesiser.ts';

export const RATE = 48_000;

/** `meanwhile` is called with the synthesiser half way through. */
export function render(performance, { instrument = 'organ', volumes = [], from = 0, meanwhile } = {}) {
  const synthesiser = new Synthesiser(RATE);
  const until = performance.duration + 1;
  synthesiser.obey({ kind: 'mix', instrument, volumes });
  synthesiser.obey({ kind: 'play', sounds: performance.sounds, from, until, run: 1 });
  const samples = new Float32Array(Math.ceil((until - from) * RATE));
  synthesiser.render(samples.subarray(0, samples.length >> 1));
  meanwhile?.(synthesiser);
  synthesiser.render(samples.subarray(samples.length >> 1));
  return samples;
}

export const renderScore = (score, options) => render(perform(score), options);
export const part = (samples, from, to) => samples.subarray(Math.round(from * RATE), Math.round(to * RATE));
export const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);

/** The amplitude at one frequency, through a Hann window. */
export function levelAt(samples, hertz) {
  let [real, imaginary] = [0, 0];
  samples.forEach((sample, at) => {
    const windowed = sample * (1 - Math.cos((2 * Math.PI * at) / samples.length));
    real += windowed * Math.cos((2 * Math.PI * hertz * at) / RATE);
    imaginary += windowed * Math.sin((2 * Math.PI * hertz * at) / RATE);
  });
  return (2 * Math.hypot(real, imaginary)) / samples.length;
}

/** The strongest pitch, as a MIDI number, to a fiftieth of a semitone. */
export function pitchOf(samples) {
  const best = (pitches) =>
    pitches
      .map((pitch) => [pitch, levelAt(samples, 440 * 2 ** ((pitch - 69) / 12))])
      .sort((a, b) => b[1] - a[1])[0][0];
  const near = best(Array.from({ length: 56 }, (_, step) => 36 + step));
  return best(Array.from({ length: 21 }, (_, step) => near + (step - 10) / 50));
}

/** The moments at which sound rises out of a quiet. */
export function onsets(samples) {
  const found = [];
  for (let at = 0, quiet = Infinity; at < samples.length; at++, quiet++) {
    if (Math.abs(samples[at]) < 0.025) continue;
    if (quiet > RATE * 0.1) found.push(at / RATE);
    quiet = 0;
  }
  return found;
}

/** A WAV file that hums. */
export function wave(seconds, rate = 8000) {
  const data = Buffer.from(
    Array.from({ length: seconds * rate }, (_, at) => 128 + 60 * Math.sin(at / 4) * Math.sin(at / 1300)),
  );
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const text = (letters) => Buffer.from(letters);
  return Buffer.concat([
    text('RIFF'),
    words(36 + data.length),
    text('WAVEfmt '),
    words(16, 0x10001, rate, rate, 0x80001),
    text('data'),
    words(data.length),
    data,
  ]);
}
