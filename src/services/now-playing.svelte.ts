/** What is sounding, for whatever follows it. One thing sounds at a time, and it has the media keys. */
import type { Verse } from '#core/references/osis.ts';

export interface Playback {
  readonly title: string;
  /** Opens the screen that controls it. */
  readonly address: string;
  readonly isPlaying: boolean;
  /** For a hymn: `step` is the place in its `order`, and is absent during the introduction. */
  readonly hymn?: { id: string; step?: number; label?: string; word?: number };
  /** For a reading or a chanted passage, in the numbering of that text. */
  readonly passage?: { text: string; verse: Verse };
  play(): unknown;
  pause(): void;
  /** Moves on or back by a stanza or a verse. */
  step(by: 1 | -1): unknown;
}

class NowPlaying {
  /** Its fields are reactive. It stays here while it is paused. */
  current = $state.raw<Playback>();

  /** Call it when a playback starts. */
  claim(playback: Playback): void {
    if (this.current !== playback) this.current?.pause();
    this.current = playback;
    import('./projector/following.svelte.ts').catch(console.warn);
    if (!('mediaSession' in navigator)) return;
    navigator.mediaSession.metadata = new MediaMetadata({ title: playback.title });
    const keys = {
      play: () => playback.play(),
      pause: () => playback.pause(),
      stop: () => playback.pause(),
      nexttrack: () => playback.step(1),
      previoustrack: () => playback.step(-1),
    };
    for (const [key, run] of Object.entries(keys))
      navigator.mediaSession.setActionHandler(key as MediaSessionAction, run);
  }

  release(playback: Playback): void {
    playback.pause();
    if (this.current === playback) this.current = undefined;
  }
}

export const nowPlaying = new NowPlaying();
