import { defineMessages } from '#core/messages.ts';
import { shareLock } from '../locks.ts';
import { countProjectors, hasLocks, OPERATOR_LOCK, PROJECTOR_LOCK } from './locks.ts';
import { projectorProblems } from './messages.ts';

export const wakeMessages = defineMessages('wake', {
  mayDim: 'This browser cannot keep the screen awake. Turn off the device’s sleep timer for the service.',
});

export const canStayAwake = (): boolean => 'wakeLock' in navigator;

interface OtherScreen {
  availLeft: number;
  availTop: number;
  availWidth: number;
  availHeight: number;
}
type PlacingWindow = Window & {
  getScreenDetails?: () => Promise<{ screens: OtherScreen[]; currentScreen: OtherScreen }>;
};

async function otherScreen(): Promise<OtherScreen | undefined> {
  if (!(screen as Screen & { isExtended?: boolean }).isExtended) return undefined;
  const details = await (window as PlacingWindow).getScreenDetails?.().catch(() => undefined);
  return details?.screens.find((one) => one !== details.currentScreen);
}

/** Opens a window for the room, on the other screen if the browser tells of one, or a stage view. */
export async function openProjector(isStage = false): Promise<void> {
  const other = isStage ? undefined : await otherScreen();
  const place = other
    ? `left=${other.availLeft},top=${other.availTop},width=${other.availWidth},height=${other.availHeight}`
    : 'width=960,height=540';
  if (!open(isStage ? '#/projector?stage=1' : '#/projector', '_blank', `popup,${place}`))
    throw projectorProblems.windowBlocked();
}

const untilAborted = (signal: AbortSignal): Promise<unknown> =>
  signal.aborted ? Promise.resolve() : new Promise((ended) => signal.addEventListener('abort', ended));

/** While the calling component lives, this tab counts as a projector, and its screen stays awake. */
export function beProjector(): void {
  $effect(() => {
    const stopper = new AbortController();
    const { signal } = stopper;
    const release = shareLock(PROJECTOR_LOCK);
    let lock: WakeLockSentinel | undefined;
    const stayAwake = async (): Promise<void> => {
      if (!canStayAwake() || document.hidden || lock?.released === false) return;
      const granted = (lock = await navigator.wakeLock.request().catch(() => undefined));
      await untilAborted(signal);
      await granted?.release();
    };
    // The browser lets go of a wake lock whenever the tab is hidden, and WebKit grants one only after a tap.
    for (const event of ['visibilitychange', 'click'])
      document.addEventListener(event, () => void stayAwake(), { signal });
    void stayAwake();
    return () => {
      stopper.abort();
      release();
    };
  });
}

const COUNT_EVERY_MS = 1000;

/** An operator's standing among the tabs. Create it while a component starts. */
export class Desk {
  /** Undefined until it is known. */
  isInCharge = $state<boolean>();
  /** Undefined where the browser cannot tell. */
  projectors = $state<number>();
  private stopper = new AbortController();

  constructor() {
    $effect(() => {
      if (!hasLocks()) return void (this.isInCharge = true);
      const count = async (): Promise<number> => (this.projectors = await countProjectors());
      const timer = setInterval(count, COUNT_EVERY_MS);
      void count();
      this.claim({ ifAvailable: true });
      return () => {
        clearInterval(timer);
        this.stopper.abort();
      };
    });
  }

  takeCharge(): void {
    this.claim({ steal: true });
  }

  /** A tab that is refused, or loses the lock, waits in line for when the other closes. */
  private claim(options?: LockOptions): void {
    this.stopper.abort();
    const { signal } = (this.stopper = new AbortController());
    const hold = async (lock: Lock | null): Promise<void> => {
      if (!lock) return;
      this.isInCharge = true;
      await untilAborted(signal);
    };
    const wait = (): void => {
      if (signal.aborted) return;
      this.isInCharge = false;
      this.claim();
    };
    navigator.locks.request(OPERATOR_LOCK, options ?? { signal }, hold).then(wait, wait);
  }
}
