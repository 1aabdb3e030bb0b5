import type { Slide } from '#core/projector/slides.ts';
import { secondsPlayed, slideOfVerse, type Position, type Showing } from '#core/projector/state.ts';
import { readShow, writeShow, type Show } from '#store/show-cache.ts';

export { secondsPlayed };

/** Last Sunday's slide must not greet this Sunday's room. */
const STALE_AFTER_MS = 12 * 3600 * 1000;

type Message = Show | { beyond: 1 | -1 } | { isAsking: true };

/** The show, as every tab shares it. Any tab may change it, and the latest change wins. */
class SharedShow {
  showing = $state.raw<Showing>();
  position = $state.raw<Position>();
  readonly ready: Promise<void>;
  /** Set by the operator in charge: someone stepped past the first or last slide. */
  onBeyond?: (step: 1 | -1) => void;
  private readonly channel = new BroadcastChannel('lectern-show');

  constructor() {
    this.channel.onmessage = ({ data }: MessageEvent<Message>) => {
      if ('beyond' in data) this.onBeyond?.(data.beyond);
      else if ('isAsking' in data)
        this.channel.postMessage({ showing: this.showing, position: this.position });
      else this.adopt(data);
    };
    // Open tabs answer too, in case storage is full or behind.
    this.ask();
    this.ready = readShow().then((stored) => {
      if (stored.position && Date.now() - stored.position.stamp < STALE_AFTER_MS) this.adopt(stored);
    }, console.warn);
  }

  get slide(): Slide | undefined {
    return this.showing?.slides[this.position?.index ?? 0];
  }

  get nextSlide(): Slide | undefined {
    return this.showing?.slides[(this.position?.index ?? 0) + 1];
  }

  /** Sending lifts black and clear, since the operator means it to be seen. A freeze holds. */
  send(showing: Showing, index = 0, keepsCover = false): void {
    const { frozen, cover } = this.position ?? {};
    const position = {
      showingId: showing.id,
      index,
      frozen,
      cover: keepsCover ? cover : undefined,
      video: starting(showing.slides[index]),
      stamp: this.nextStamp(),
    };
    this.publish({ showing, position });
  }

  goTo(index: number, more: Partial<Position> = {}): void {
    const slide = this.showing?.slides[index];
    if (slide)
      this.change({
        index,
        video: index === this.position?.index ? this.position.video : starting(slide),
        ...more,
      });
  }

  step(step: 1 | -1): void {
    const index = (this.position?.index ?? 0) + step;
    if (this.showing?.slides[index]) this.goTo(index);
    else if (this.onBeyond) this.onBeyond(step);
    else this.channel.postMessage({ beyond: step });
  }

  /** Marks the verse being read, given in KJV numbering, and brings its slide up. */
  markVerse(marked: string | undefined): void {
    if (!this.showing || !this.position) return;
    this.goTo(marked ? slideOfVerse(this.showing.slides, marked, this.position.index) : this.position.index, {
      marked,
    });
  }

  toggleCover(cover: NonNullable<Position['cover']>): void {
    this.change({ cover: this.position?.cover === cover ? undefined : cover });
  }

  toggleFreeze(): void {
    this.change({ frozen: this.position?.frozen ? undefined : this.slide });
  }

  playVideo(isPlaying: boolean, seconds?: number): void {
    const since = Date.now();
    if (this.position)
      this.change({ video: { isPlaying, since, seconds: seconds ?? secondsPlayed(this.position, since) } });
  }

  private change(changes: Partial<Position>): void {
    if (this.position) this.publish({ position: { ...this.position, ...changes, stamp: this.nextStamp() } });
  }

  /** Later than the last, even if the clock has not moved or was set back. */
  private nextStamp(): number {
    return Math.max(Date.now(), (this.position?.stamp ?? 0) + 1);
  }

  private publish(show: Show): void {
    this.channel.postMessage(show);
    this.adopt(show);
    writeShow(show).catch(console.warn);
  }

  private ask(): void {
    this.channel.postMessage({ isAsking: true });
  }

  private adopt({ showing, position }: Show): void {
    if (!position || position.stamp <= (this.position?.stamp ?? 0)) return;
    const known = [this.showing, showing].find((candidate) => candidate?.id === position.showingId);
    if (known) [this.showing, this.position] = [known, position];
    else if (!showing) this.ask();
  }
}

const starting = (slide?: Slide): Position['video'] =>
  slide?.kind === 'video' ? { isPlaying: true, seconds: 0, since: Date.now() } : undefined;

export const show = new SharedShow();
