import { adjusted, introductionOf, perform, placeAt, timeAt, type Pass } from '#core/music/performance.ts';
import type { Score } from '#core/music/score.ts';
import type { SynthCommand } from '#core/music/synthesiser.ts';
import type { Instrument } from '#core/music/tone.ts';
import { nowPlaying, type Playback } from '../now-playing.svelte.ts';
import { preference } from '../preferences.svelte.ts';
import { mediaProblems } from './media.ts';
import { holdMediaKeys, onSoundReport, sendSound, soundHasStarted } from './output.ts';

export interface Piece {
  /** Tells one piece from another, so that its screen can find the player again. */
  key: string;
  title: string;
  address: string;
  score: Score;
  /** One for each stanza or verse. */
  passes: Pass[];
  /** What a place means to those who follow. `round` is -1 in the introduction. */
  describe?: (round: number, beat: number) => Pick<Playback, 'hymn' | 'passage'>;
}

export interface Arrangement {
  /** 1 is the written tempo. */
  speed: number;
  semitones: number;
  hasIntroduction: boolean;
  rounds: number;
}

export const instrument = preference<Instrument>('sound.instrument', 'organ');
/** The last chord rings for this long before anything follows. */
const RING_SECONDS = 0.8;
let runs = 0;

export class Player implements Playback {
  isPlaying = $state(false);
  time = $state(0);
  repeats = $state(false);
  isMuted = $state(false);
  volumes = $state.raw<number[]>([]);
  arrangement = $state.raw<Arrangement>({ speed: 1, semitones: 0, hasIntroduction: false, rounds: Infinity });
  onended?: () => void;
  private stopListening?: () => void;

  readonly score = $derived.by(() =>
    adjusted(this.piece.score, this.arrangement.speed, this.arrangement.semitones),
  );
  readonly performance = $derived.by(() => {
    const { hasIntroduction, rounds } = this.arrangement;
    return perform(this.score, [
      ...(hasIntroduction ? [introductionOf(this.score)] : []),
      ...this.piece.passes.slice(0, rounds),
    ]);
  });
  private readonly place = $derived(placeAt(this.performance, this.time));
  /** Which of the piece's passes is reached: -1 in the introduction. */
  readonly round = $derived(this.place.pass - Number(this.arrangement.hasIntroduction));
  /** Undefined until it starts. */
  readonly beat = $derived(this.isPlaying || this.time ? this.place.beat : undefined);
  private readonly meaning = $derived.by(() => this.piece.describe?.(this.round, this.place.beat));

  constructor(readonly piece: Piece) {
    this.volumes = piece.score.voices.map(() => 1);
  }

  get title(): string {
    return this.piece.title;
  }

  get address(): string {
    return this.piece.address;
  }

  get hymn(): Playback['hymn'] {
    return this.meaning?.hymn;
  }

  get passage(): Playback['passage'] {
    return this.meaning?.passage;
  }

  async play(): Promise<void> {
    nowPlaying.claim(this);
    const run = ++runs;
    this.isPlaying = true;
    this.stopListening?.();
    this.stopListening = onSoundReport(
      (report) => {
        if (report.run !== run) return;
        if (report.isOver) this.end();
        else this.time = report.time;
      },
      () => this.pause(),
    );
    holdMediaKeys(true);
    const { sounds, duration } = this.performance;
    try {
      await sendSound(this.mix(), {
        kind: 'play',
        sounds,
        from: this.time,
        until: duration + RING_SECONDS,
        run,
      });
    } catch (error) {
      this.isPlaying = false;
      throw error;
    }
    if ((await soundHasStarted()) || !this.isPlaying) return;
    this.pause();
    throw mediaProblems.noSound();
  }

  pause(): void {
    if (!this.isPlaying) return;
    this.isPlaying = false;
    this.stopListening?.();
    holdMediaKeys(false);
    void sendSound({ kind: 'stop' });
  }

  stop(): void {
    nowPlaying.release(this);
    this.time = 0;
  }

  seek(time: number): void {
    this.time = time;
    if (this.isPlaying) void this.play();
  }

  goTo(round: number, beat = 0): void {
    const pass = Math.max(0, round + Number(this.arrangement.hasIntroduction));
    this.seek(timeAt(this.performance, { pass, beat }));
  }

  step(by: 1 | -1): void {
    if (this.round + by < Math.min(this.arrangement.rounds, this.piece.passes.length))
      this.goTo(this.round + by);
    else this.end();
  }

  /** Keeps the place in the music. */
  arrange(change: Partial<Arrangement>): void {
    const { round, beat } = this;
    this.arrangement = { ...this.arrangement, ...change };
    if (beat !== undefined) this.goTo(round, beat);
  }

  /** Call it after changing the volumes, the instrument or `isMuted`. */
  remix(): void {
    if (this.isPlaying) void sendSound(this.mix());
  }

  private mix(): SynthCommand {
    return {
      kind: 'mix',
      instrument: instrument.value,
      volumes: this.volumes.map((volume) => (this.isMuted ? 0 : volume)),
    };
  }

  private end(): void {
    if (this.repeats) return this.goTo(0);
    this.stop();
    this.onended?.();
  }
}

/** The piece's player if it is still sounding or paused, and otherwise a new one. */
export function playerFor(piece: Piece): Player {
  const { current } = nowPlaying;
  return current instanceof Player && current.piece.key === piece.key ? current : new Player(piece);
}
