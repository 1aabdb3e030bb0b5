/** The one synthesiser, on the audio thread. */
import { Synthesiser, type SynthCommand, type SynthReport } from '#core/music/synthesiser.ts';
import workletUrl from '../../../workers/sound.worklet.ts?worker&url';
import { mediaProblems } from './media.ts';

type Send = (command: SynthCommand) => void;

const listeners = new Set<(report: SynthReport) => void>();
const tell = (report: SynthReport): void => listeners.forEach((listener) => listener(report));
const failureListeners = new Set<() => void>();
let context: AudioContext | undefined;
let connected: Promise<Send> | undefined;

async function connect(context: AudioContext): Promise<Send> {
  if (isSecureContext) {
    await context.audioWorklet.addModule(workletUrl);
    const node = new AudioWorkletNode(context, 'synthesiser', { numberOfInputs: 0, outputChannelCount: [1] });
    node.port.onmessage = ({ data }: MessageEvent<SynthReport>) => tell(data);
    // A processor that has thrown stays silent for good, so the next command makes a new one.
    node.onprocessorerror = () => {
      node.disconnect();
      connected = undefined;
      failureListeners.forEach((listener) => listener());
    };
    node.connect(context.destination);
    return (command) => node.port.postMessage(command);
  }
  // A host on plain HTTP has no worklets, so there it runs on the page's thread.
  const synthesiser = new Synthesiser(context.sampleRate, tell);
  const node = context.createScriptProcessor(4096, 0, 1);
  node.onaudioprocess = ({ outputBuffer }) => synthesiser.render(outputBuffer.getChannelData(0));
  node.connect(context.destination);
  return (command) => synthesiser.obey(command);
}

/** Commands arrive in the order of the calls. The first must follow a touch or a key. */
export async function sendSound(...commands: SynthCommand[]): Promise<void> {
  context ??= new AudioContext();
  void context.resume();
  connected ??= connect(context).catch((error: unknown) => {
    // A context remembers that its module did not load.
    void context?.close();
    connected = context = undefined;
    console.warn(error);
    throw mediaProblems.noSound();
  });
  commands.forEach(await connected);
}

const START_MS = 5000;

/** Without a loudspeaker, or without leave to play, a context waits for ever and reports nothing. */
export async function soundHasStarted(): Promise<boolean> {
  if (context?.state === 'running') return true;
  const patience = new Promise<boolean>((resume) => setTimeout(resume, START_MS, false));
  return Promise.race([context?.resume().then(() => true) ?? false, patience]);
}

export function onSoundReport(listener: (report: SynthReport) => void, onFailure: () => void): () => void {
  listeners.add(listener);
  failureListeners.add(onFailure);
  return () => {
    listeners.delete(listener);
    failureListeners.delete(onFailure);
  };
}

const SILENT_RATE = 8000;
const SILENT_SAMPLES = SILENT_RATE * 10;
let silence: HTMLAudioElement | undefined;

function silentWave(): Blob {
  const words = (...values: number[]): Uint32Array<ArrayBuffer> => Uint32Array.from(values);
  const format = words(16, 0x10001, SILENT_RATE, SILENT_RATE, 0x80001);
  const samples = new Uint8Array(SILENT_SAMPLES).fill(128);
  return new Blob(
    ['RIFF', words(36 + SILENT_SAMPLES), 'WAVEfmt ', format, 'data', words(SILENT_SAMPLES), samples],
    { type: 'audio/wav' },
  );
}

/** Browsers give the media keys only to a page that plays a media element, so a silent one plays along. */
export function holdMediaKeys(isPlaying: boolean): void {
  silence ??= Object.assign(new Audio(URL.createObjectURL(silentWave())), { loop: true });
  // If it may not play, only the keys are lost.
  if (isPlaying) silence.play().catch(() => undefined);
  else silence.pause();
}
