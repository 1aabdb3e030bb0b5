// A stock Firefox, driven over its own Marionette protocol. Playwright's channel for it needs commands that the ESR lacks.
import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { drive } from './webdriver.ts';

/** Each message is its length in bytes, a colon, and JSON. */
async function* messagesOf(socket) {
  let bytes = Buffer.alloc(0);
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk]);
    for (let start; (start = bytes.indexOf(':') + 1);) {
      const end = start + parseInt(bytes.toString('latin1', 0, start));
      if (end > bytes.length) break;
      yield JSON.parse(bytes.toString('utf8', start, end));
      bytes = bytes.subarray(end);
    }
  }
}

async function openMarionette(profile) {
  let port;
  await expect(() => {
    port = parseInt(readFileSync(join(profile, 'MarionetteActivePort'), 'utf8'));
    expect(port).toBeGreaterThan(0);
  }).toPass({ timeout: 60_000 });
  const socket = connect(port, '127.0.0.1');
  const messages = messagesOf(socket);
  // Its greeting.
  await messages.next();
  let count = 0;
  return async (name, parameters = {}) => {
    const json = JSON.stringify([0, ++count, `WebDriver:${name}`, parameters]);
    socket.write(`${Buffer.byteLength(json)}:${json}`);
    const [, , failure, result] = (await messages.next()).value;
    if (failure) throw new Error(`${name}: ${failure.error}. ${failure.message}`);
    return result && 'value' in result ? result.value : result;
  };
}

export async function startFirefox(variables) {
  const profile = mkdtempSync(join(tmpdir(), 'lectern-firefox-'));
  writeFileSync(
    join(profile, 'user.js'),
    'user_pref("marionette.port", 0);\nuser_pref("intl.accept_languages", "en-US");',
  );
  const flags = ['--headless', '--marionette', '--no-remote', '--profile', profile];
  const firefox = spawn(process.env.FIREFOX_PATH ?? 'firefox-esr', flags, {
    stdio: 'ignore',
    env: { ...process.env, ...variables },
  });
  const ended = once(firefox, 'exit');
  async function stop() {
    firefox.kill();
    await ended;
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
  try {
    const send = await openMarionette(profile);
    const { capabilities } = await send('NewSession');
    return { ...(await drive(send)), version: capabilities.browserVersion, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
