import { Synthesiser, type SynthCommand } from '#core/music/synthesiser.ts';

declare const sampleRate: number;
declare const AudioWorkletProcessor: new () => { readonly port: MessagePort };
declare function registerProcessor(name: string, processor: unknown): void;

class SoundProcessor extends AudioWorkletProcessor {
  private readonly synthesiser = new Synthesiser(sampleRate, (report) => this.port.postMessage(report));

  constructor() {
    super();
    this.port.onmessage = ({ data }: MessageEvent<SynthCommand>) => this.synthesiser.obey(data);
  }

  process(_inputs: unknown, [[out]]: Float32Array[][]): boolean {
    this.synthesiser.render(out);
    return true;
  }
}

registerProcessor('synthesiser', SoundProcessor);
