// WebKitGTK's MiniBrowser on a virtual display, driven by plain WebDriver over HTTP.
import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { drive } from './webdriver.ts';

const ENDPOINTS = {
  SetTimeouts: 'POST /timeouts',
  SetWindowRect: 'POST /window/rect',
  Navigate: 'POST /url',
  ExecuteScript: 'POST /execute/sync',
  FindElement: 'POST /element',
  ElementClick: 'POST /element/{id}/click',
  ElementSendKeys: 'POST /element/{id}/value',
  TakeScreenshot: 'GET /screenshot',
  GetWindowHandles: 'GET /window/handles',
  SwitchToWindow: 'POST /window',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function startDriver(variables) {
  const display = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x1000x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(display.stdout, 'data');
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], {
    stdio: 'ignore',
    // A virtual display has no graphics card.
    env: {
      ...process.env,
      ...variables,
      DISPLAY: `:${parseInt(number)}`,
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      LANGUAGE: 'en_US',
    },
  });
  return { url: `http://127.0.0.1:${port}`, stop: () => [driver, display].forEach((one) => one.kill()) };
}

async function request(method, url, parameters = {}) {
  const body = method === 'POST' ? JSON.stringify(parameters) : undefined;
  const response = await fetch(url, { method, body, signal: AbortSignal.timeout(100_000) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${url}: ${value.error}. ${value.message}`);
  return value;
}

export async function startWebKit(variables) {
  const driver = await startDriver(variables);
  try {
    await expect(() => request('GET', `${driver.url}/status`)).toPass({ timeout: 20_000 });
    const { sessionId, capabilities } = await request('POST', `${driver.url}/session`, { capabilities: {} });
    const session = `${driver.url}/session/${sessionId}`;
    const send = (name, parameters) => {
      const [method, path] = ENDPOINTS[name].split(' ');
      return request(method, session + path.replace('{id}', parameters?.id), parameters);
    };
    const stop = () => request('DELETE', session).finally(driver.stop);
    return { ...(await drive(send)), version: capabilities.browserVersion, stop };
  } catch (error) {
    driver.stop();
    throw error;
  }
}
