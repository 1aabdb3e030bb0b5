// The few WebDriver commands that the journeys need. `send` takes each by its name in Marionette.
import { expect } from '@playwright/test';

export async function drive(send) {
  const element = async (value) =>
    Object.values(await send('FindElement', { using: 'css selector', value }))[0];
  const run = (script, argument = null) =>
    send('ExecuteScript', { script: `return (${script})(arguments[0])`, args: [argument] });
  const windows = [];
  async function countWindows() {
    for (const handle of await send('GetWindowHandles')) if (!windows.includes(handle)) windows.push(handle);
    return windows.length;
  }
  await send('SetTimeouts', { script: 90_000 });
  await send('SetWindowRect', { width: 1280, height: 860 });
  await countWindows();
  return {
    goto: (url) => send('Navigate', { url }),
    // Firefox's own command for this is a hard reload, which goes past the service worker.
    async reload() {
      const before = await run(() => (setTimeout(() => location.reload()), performance.timeOrigin));
      await expect(async () =>
        expect(await run(() => performance.timeOrigin)).toBeGreaterThan(before + 10),
      ).toPass({ timeout: 30_000 });
    },
    run,
    click: async (selector) => send('ElementClick', { id: await element(selector) }),
    type: async (selector, text) =>
      send('ElementSendKeys', { id: await element(selector), text: text.replaceAll('\n', '\uE007') }),
    picture: async () => Buffer.from(await send('TakeScreenshot', { full: false }), 'base64'),
    countWindows,
    toWindow: (index) => send('SwitchToWindow', { handle: windows[index] }),
  };
}
