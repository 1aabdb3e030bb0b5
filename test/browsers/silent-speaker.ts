// Firefox plays nothing without a sound device, so the journeys bring one that discards what it gets.
import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export async function startSilentSpeaker() {
  const folder = mkdtempSync(join(tmpdir(), 'lectern-sound-'));
  const socket = join(folder, 'socket');
  const modules = ['module-null-sink', `module-native-protocol-unix auth-anonymous=1 socket=${socket}`];
  const flags = ['-n', '--exit-idle-time=-1', '--use-pid-file=no', ...modules.map((one) => `--load=${one}`)];
  const server = spawn('pulseaudio', flags, {
    stdio: 'ignore',
    env: { PATH: process.env.PATH, HOME: folder, XDG_RUNTIME_DIR: folder },
  });
  const ended = once(server, 'exit');
  await expect.poll(() => existsSync(socket)).toBe(true);
  return {
    variables: { PULSE_SERVER: `unix:${socket}` },
    async stop() {
      server.kill();
      await ended;
      rmSync(folder, { recursive: true });
    },
  };
}
