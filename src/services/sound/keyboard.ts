/** Notes played by hand. */
import { defineProblems } from '#core/problem.ts';
import { nowPlaying } from '../now-playing.svelte.ts';
import { sendSound } from './output.ts';
import { instrument } from './player.svelte.ts';

export const keyboardProblems = defineProblems('keyboardProblems', {
  unsupported: () => 'This browser cannot use a MIDI keyboard. The keys on the screen still work.',
  refused: () => 'The browser did not allow Lectern to use MIDI devices.',
});

const [NOTE_OFF, NOTE_ON] = [0x80, 0x90];

export function pressKey(pitch: number, isDown: boolean): Promise<void> {
  // A piece that is playing has set the instrument, and keeps its mix.
  const mix = nowPlaying.current?.isPlaying
    ? []
    : [{ kind: 'mix' as const, instrument: instrument.value, volumes: [] }];
  return sendSound(...mix, { kind: 'key', pitch, isDown });
}

/** Listens to every MIDI keyboard, those plugged in later too. Returns the function that stops it. */
export async function listenToKeyboards(
  onkey: (pitch: number, isDown: boolean) => void,
  ondevices: (names: string[]) => void,
): Promise<() => void> {
  if (!('requestMIDIAccess' in navigator)) throw keyboardProblems.unsupported();
  const access = await navigator.requestMIDIAccess().catch(() => {
    throw keyboardProblems.refused();
  });
  const onmessage = ({ data }: MIDIMessageEvent): void => {
    const [status = 0, pitch = 0, force = 0] = data ?? [];
    if ([NOTE_ON, NOTE_OFF].includes(status & 0xf0)) onkey(pitch, (status & 0xf0) === NOTE_ON && force > 0);
  };
  const listen = (handler: typeof onmessage | null): void => {
    const names: string[] = [];
    access.inputs.forEach((input) => {
      input.onmidimessage = handler;
      names.push(input.name ?? '');
    });
    if (handler) ondevices(names);
  };
  access.onstatechange = () => listen(onmessage);
  listen(onmessage);
  return () => {
    access.onstatechange = null;
    listen(null);
  };
}
