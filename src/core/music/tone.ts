/** One note of an instrument: a sum of partials, each a turning and fading phasor. */
import { frequencyOf } from './pitch.ts';

export type Instrument = 'organ' | 'piano';

interface Overtone {
  ratio: number;
  level: number;
  /** The seconds in which it falls to 1/e. */
  life: number;
}

/** Principal ranks at 8, 4, 2⅔ and 2 feet, with a second unison a shade sharp for warmth. */
const ORGAN: Overtone[] = [
  [1, 0.5],
  [1.0012, 0.07],
  [2, 0.24],
  [3, 0.1],
  [4, 0.09],
  [5, 0.025],
  [6, 0.03],
  [8, 0.02],
].map(([ratio, level]) => ({ ratio, level, life: Infinity }));

/** Stiff strings run sharp in their upper partials, which die first. Each has a quick sound and a long one. */
function piano(pitch: number): Overtone[] {
  const life = 2.6 * 2 ** ((60 - pitch) / 24);
  return [0.52, 0.3, 0.15, 0.1, 0.06, 0.035, 0.012, 0.02].flatMap((level, index) => {
    const order = index + 1;
    const ratio = order * Math.sqrt(1 + 0.0003 * (order * order - 1));
    const lasting = { ratio, level: level * 0.65, life: life / order ** 0.7 };
    return index < 5
      ? [lasting, { ratio: ratio * 1.0006, level: level * 0.6, life: lasting.life / 6 }]
      : [lasting];
  });
}

const ATTACK_SECONDS = { organ: 0.022, piano: 0.005 };
const RELEASE_SECONDS = { organ: 0.06, piano: 0.11 };

export class Tone {
  /** For each partial: its phasor, and what that is multiplied by at each sample. */
  private readonly partials: { x: number; y: number; cos: number; sin: number }[];
  private readonly rise: number;
  private readonly fall: number;
  private envelope = 0;

  constructor(
    readonly pitch: number,
    readonly voice: number,
    instrument: Instrument,
    rate: number,
    /** Samples until its key is lifted. */
    public held: number,
    /** Samples until it starts. */
    private delay = 0,
  ) {
    this.rise = 1 / (ATTACK_SECONDS[instrument] * rate);
    this.fall = 1 / (RELEASE_SECONDS[instrument] * rate);
    this.partials = (instrument === 'organ' ? ORGAN : piano(pitch)).flatMap(
      ({ ratio, level, life }, index) => {
        const turn = (2 * Math.PI * frequencyOf(pitch) * ratio) / rate;
        const fade = Math.exp(-1 / (life * rate));
        // Scattered phases keep the partials from all peaking at once.
        const phase = index < 2 ? 0 : index * index;
        const partial = {
          x: level * Math.cos(phase),
          y: level * Math.sin(phase),
          cos: fade * Math.cos(turn),
          sin: fade * Math.sin(turn),
        };
        return turn < Math.PI * 0.9 ? [partial] : [];
      },
    );
  }

  get isOver(): boolean {
    return this.held <= 0 && this.envelope <= 0;
  }

  /** Adds itself to `out`, at a gain that moves from `gain` by `slope` each sample. */
  addTo(out: Float32Array, scratch: Float32Array, gain: number, slope: number): void {
    const from = Math.min(this.delay, out.length);
    this.delay -= from;
    scratch.fill(0);
    for (const partial of this.partials) {
      const { cos, sin } = partial;
      let { x, y } = partial;
      for (let at = from; at < out.length; at++) {
        const next = x * cos - y * sin;
        y = x * sin + y * cos;
        x = next;
        scratch[at] += y;
      }
      partial.x = x;
      partial.y = y;
    }
    for (let at = from; at < out.length; at++) {
      const level =
        this.held-- > 0 ? Math.min(1, this.envelope + this.rise) : Math.max(0, this.envelope - this.fall);
      this.envelope = level;
      out[at] += scratch[at] * level * level * (3 - 2 * level) * (gain + slope * at);
    }
  }
}
