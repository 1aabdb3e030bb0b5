/** The two ways in which verses are read aloud. Each resolves when it has finished or is aborted. */
import type { Recording } from '#store/tables/hymns.ts';
import { markedVerses } from '#formats/recordings.ts';
import { mediaBlob } from '../hymns/hymns.ts';
import { mediaProblems, whyUnplayable } from './media.ts';

const WATCH_MS = 25;
const VOICES_WAIT_MS = 700;

/** Voices that would send the words to a server are passed over. */
export async function offlineVoice(language: string): Promise<SpeechSynthesisVoice | undefined> {
  if (!('speechSynthesis' in window)) return undefined;
  if (!speechSynthesis.getVoices().length)
    await new Promise((listed) => {
      speechSynthesis.addEventListener('voiceschanged', listed, { once: true });
      setTimeout(listed, VOICES_WAIT_MS);
    });
  const base = (tag: string): string =>
    tag
      .split(/[-_]/)[0]
      .replace(/^(hbo|iw)$/, 'he')
      .replace('grc', 'el');
  const own = speechSynthesis
    .getVoices()
    .filter((voice) => voice.localService && base(voice.lang) === base(language));
  return own.find((voice) => voice.default) ?? own.at(0);
}

export function speak(
  words: string,
  settings: Pick<SpeechSynthesisUtterance, 'voice' | 'rate' | 'volume'>,
  signal: AbortSignal,
): Promise<void> {
  const cancel = (): void => speechSynthesis.cancel();
  signal.addEventListener('abort', cancel);
  return new Promise<void>((done, fail) => {
    const utterance = Object.assign(
      new SpeechSynthesisUtterance(words.replace(/[\u0591-\u05af]/g, '')),
      settings,
    );
    utterance.onend = () => done();
    utterance.onerror = () => (signal.aborted ? done() : fail(mediaProblems.voiceFailed()));
    speechSynthesis.speak(utterance);
  }).finally(() => signal.removeEventListener('abort', cancel));
}

export interface Stretch {
  first: number;
  last: number;
  /** Where it was paused. */
  resumeAt?: number;
}

/** Plays from the mark of the first verse to the mark after the last. Without marks it plays the whole chapter. */
export async function playRecording(
  audio: HTMLAudioElement,
  recording: Recording,
  { first, last, resumeAt }: Stretch,
  onverse: (verse: number) => void,
  signal: AbortSignal,
): Promise<void> {
  const marks = markedVerses(recording.marks);
  const until = marks.find(([verse]) => verse > last)?.[1] ?? Infinity;
  const url = URL.createObjectURL(await mediaBlob({ id: recording.file, name: recording.name }));
  let watch: number | undefined;
  await new Promise<void>((done, fail) => {
    if (signal.aborted) return done();
    signal.addEventListener('abort', () => done());
    audio.src = url;
    audio.currentTime = resumeAt ?? marks.findLast(([verse]) => verse <= first)?.[1] ?? 0;
    audio.onended = () => done();
    audio.onerror = () => fail(whyUnplayable(audio, recording.name));
    audio.play().catch((error: Error) => error.name === 'NotAllowedError' && fail(error));
    watch = window.setInterval(() => {
      const verse = marks.findLast(([, seconds]) => seconds <= audio.currentTime + 0.01)?.[0];
      if (audio.currentTime >= until) done();
      else if (verse !== undefined && verse <= last) onverse(verse);
    }, WATCH_MS);
  }).finally(() => {
    clearInterval(watch);
    if (!signal.aborted) audio.pause();
    URL.revokeObjectURL(url);
  });
}
