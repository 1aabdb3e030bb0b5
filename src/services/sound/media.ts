import { defineProblems, type Problem } from '#core/problem.ts';

export const mediaProblems = defineProblems('mediaProblems', {
  unknownFormat: (name: string) =>
    `${name} cannot be played: this browser does not know its format, or it is not really sound or video. MP3 and MP4 play everywhere.`,
  damaged: (name: string) => `${name} cannot be played to its end, because it is damaged.`,
  noVoice: (chapter: string) =>
    `${chapter} has no recording, and this device has no offline voice for its language.`,
  noSound: () => 'The sound could not be started. Check that the device has a loudspeaker, and try again.',
  voiceFailed: () => 'The device’s voice could not read this verse.',
});

export const whyUnplayable = ({ error }: HTMLMediaElement, name: string): Problem =>
  error?.code === MediaError.MEDIA_ERR_DECODE
    ? mediaProblems.damaged(name)
    : mediaProblems.unknownFormat(name);

/** `3:07` */
export const clock = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;

export const PEAKS_A_SECOND = 100;

/** The loudest sample of each hundredth of a second, from 0 to 1. */
export async function waveformOf(
  blob: Blob,
  pause: (progress: number) => Promise<void>,
): Promise<Float32Array> {
  // A low rate keeps a long chapter small.
  const sound = await new OfflineAudioContext(1, 1, 8000).decodeAudioData(await blob.arrayBuffer());
  const samples = sound.getChannelData(0);
  const step = sound.sampleRate / PEAKS_A_SECOND;
  const peaks = new Float32Array(Math.ceil(samples.length / step));
  for (let index = 0; index < peaks.length; index++) {
    const end = Math.min(samples.length, (index + 1) * step);
    for (let at = index * step; at < end; at++) peaks[index] = Math.max(peaks[index], Math.abs(samples[at]));
    if (index % 2000 === 0) await pause(index / peaks.length);
  }
  return peaks;
}
