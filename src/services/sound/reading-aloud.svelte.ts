/** Reads verses aloud, from their recordings or in the device's voice, and leads the reader along. */
import { messageOf } from '#core/problem.ts';
import {
  formatPoint,
  formatReference,
  inBibleOrder,
  rangeToOsis,
  type Verse,
  type VerseRange,
} from '#core/references/osis.ts';
import { findBook } from '#core/references/resolve.ts';
import { convertVerse } from '#core/references/schemes.ts';
import type { TextInfo } from '#core/text/types.ts';
import { makeAddress } from '../addresses.ts';
import { focus } from '../focus.svelte.ts';
import { nowPlaying, type Playback } from '../now-playing.svelte.ts';
import { readPassage } from '../passages.ts';
import { mediaProblems } from './media.ts';
import { recordingsOf } from './recordings.ts';
import { offlineVoice, playRecording, speak } from './voices.ts';

export type Afterwards = 'stop' | 'repeat' | 'go-on';

export class ReadingAloud implements Playback {
  isPlaying = $state(false);
  afterwards = $state<Afterwards>('stop');
  /** Undefined before it starts, and in a recording without marks. */
  verse = $state.raw<Verse>();
  onerror?: (message: string) => void;
  private position: Verse;
  private resumeAt?: number;
  private controller?: AbortController;
  private readonly audio = new Audio();

  /** The range lies within one book. */
  constructor(
    readonly text: TextInfo,
    readonly range: VerseRange,
  ) {
    this.position = range.first;
  }

  get title(): string {
    return formatReference(this.range);
  }

  get address(): string {
    return makeAddress('listen', { text: this.text.id, ref: rangeToOsis(this.range) });
  }

  get passage(): Playback['passage'] {
    return this.verse && { text: this.text.id, verse: this.verse };
  }

  adjust(speed: number, isMuted: boolean): void {
    Object.assign(this.audio, { defaultPlaybackRate: speed, playbackRate: speed, muted: isMuted });
  }

  async play(): Promise<void> {
    this.controller?.abort();
    const { signal } = (this.controller = new AbortController());
    nowPlaying.claim(this);
    this.isPlaying = true;
    try {
      do await this.readChapter(signal);
      while (!signal.aborted && this.moveOn());
    } catch (error) {
      if (!signal.aborted) this.onerror?.(messageOf(error));
    }
    if (!signal.aborted) this.stop();
  }

  pause(): void {
    if (!this.audio.paused) this.resumeAt = this.audio.currentTime;
    this.isPlaying = false;
    this.controller?.abort();
    this.audio.pause();
  }

  stop(): void {
    nowPlaying.release(this);
    [this.position, this.verse, this.resumeAt] = [this.range.first, undefined, undefined];
  }

  playFrom(verse: Verse): Promise<void> {
    this.pause();
    [this.position, this.resumeAt] = [verse, undefined];
    return this.play();
  }

  step(by: 1 | -1): Promise<void> {
    const { verse, chapter } = this.position;
    return this.playFrom({
      ...this.position,
      verse: Math.max(1, Math.min(this.lastOf(chapter), verse + by)),
    });
  }

  private lastOf(chapter: number): number {
    const { last } = this.range;
    const whole = findBook(this.text, this.position.book)?.chapters.at(chapter - 1) ?? 0;
    return this.afterwards !== 'go-on' && chapter === last.chapter && inBibleOrder(this.position, last) <= 0
      ? last.verse
      : whole;
  }

  private moveOn(): boolean {
    const { book, chapter } = this.position;
    const isLast = this.afterwards !== 'go-on' && chapter >= this.range.last.chapter;
    if (!isLast && this.lastOf(chapter + 1)) this.position = { book, chapter: chapter + 1, verse: 1 };
    else if (this.afterwards === 'repeat') this.position = this.range.first;
    else return false;
    return true;
  }

  private reach(verse: Verse): void {
    if (this.verse && !inBibleOrder(this.verse, verse)) return;
    this.verse = this.position = verse;
    const [inKjv] = convertVerse(verse, this.text.versification, 'kjv');
    if (inKjv) focus.goTo(inKjv, this);
  }

  private async readChapter(signal: AbortSignal): Promise<void> {
    const { position: first, resumeAt, text, audio } = this;
    const last = this.lastOf(first.chapter);
    this.resumeAt = undefined;
    const recording = (await recordingsOf(text.id, first)).at(0);
    if (recording) {
      if (resumeAt === undefined) this.verse = undefined;
      await playRecording(
        audio,
        recording,
        { first: first.verse, last, resumeAt },
        (verse) => this.reach({ ...first, verse }),
        signal,
      );
    } else {
      const voice = await offlineVoice(text.language);
      if (!voice) throw mediaProblems.noVoice(formatPoint({ book: first.book, chapter: first.chapter }));
      for (const unit of await readPassage(text, { first, last: { ...first, verse: last } })) {
        if (signal.aborted) return;
        this.reach(unit.address);
        await speak(
          unit.text,
          { voice, rate: audio.defaultPlaybackRate, volume: audio.muted ? 0 : 1 },
          signal,
        );
      }
    }
    // The listener may have asked to go on while these verses were being read.
    if (signal.aborted || this.lastOf(first.chapter) <= last || (recording && audio.ended)) return;
    this.position = { ...first, verse: last + 1 };
    await this.readChapter(signal);
  }
}
