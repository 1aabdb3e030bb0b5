import { readdirSync } from 'node:fs';
import { DIST } from './app.ts';

/** Renders through the built app's own worklet, offline. Gives the time taken, the peak and the first samples. */
export const renderInWorklet = (page, { sounds, duration }, instrument, keep = 0) =>
  page.evaluate(
    async ({ file, sounds, duration, instrument, keep }) => {
      const context = new OfflineAudioContext(1, Math.ceil(duration * 48_000), 48_000);
      await context.audioWorklet.addModule(`assets/${file}`);
      const node = new AudioWorkletNode(context, 'synthesiser', {
        numberOfInputs: 0,
        outputChannelCount: [1],
      });
      node.connect(context.destination);
      node.port.postMessage({ kind: 'mix', instrument, volumes: [] });
      node.port.postMessage({ kind: 'play', sounds, from: 0, until: duration, run: 1 });
      // An offline context does not wait for messages.
      await new Promise((delivered) => setTimeout(delivered, 500));
      const start = performance.now();
      const samples = (await context.startRendering()).getChannelData(0);
      const seconds = (performance.now() - start) / 1000;
      return {
        seconds,
        peak: samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0),
        samples: [...samples.subarray(0, keep)],
      };
    },
    {
      file: readdirSync(`${DIST}/assets`).find((name) => name.startsWith('sound.worklet')),
      sounds,
      duration,
      instrument,
      keep,
    },
  );
