// Makes rare orders of events common: files, workers, storage and frames each come late now and then.

/** The seed of the delays. Without one, nothing is delayed. */
export const JITTER = Number(process.env.JITTER ?? 0);
const SEED = JITTER * 1e6 + Number(process.env.TEST_WORKER_INDEX) * 1e3;

/** Returns a maker of delays up to some milliseconds. Each source that it makes is late seldom or nearly always. */
function delays(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return (longest) => {
    const share = random() ** 2;
    return () => (random() < share ? random() * longest : 0);
  };
}

/** Runs in the page. Only the timing changes: each worker's messages, and transactions, keep their order. */
function delayInPage(delayUpTo) {
  const [messageDelay, storageDelay, frameDelay] = [600, 300, 100].map(delayUpTo);
  // Tests replace these clocks.
  const later = setTimeout.bind(window);
  const now = performance.now.bind(performance);

  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      let queue = Promise.resolve();
      this.addEventListener('message', (event) => {
        if (!event.isTrusted) return;
        event.stopImmediatePropagation();
        const due = now() + messageDelay();
        const copy = new MessageEvent('message', { data: event.data, ports: [...event.ports] });
        queue = queue
          .then(() => new Promise((deliver) => later(deliver, due - now())))
          .then(() => this.dispatchEvent(copy));
      });
    }
  };

  const { transaction } = IDBDatabase.prototype;
  IDBDatabase.prototype.transaction = function (stores, ...rest) {
    // Hundreds of packs are stored one after another.
    const until = now() + storageDelay() / (this.name === 'lectern-packs' ? 10 : 1);
    if (until > now()) {
      const blocker = transaction.call(this, stores, 'readwrite');
      const store = blocker.objectStore(blocker.objectStoreNames[0]);
      const hold = () => now() < until && (store.count(-1).onsuccess = hold);
      hold();
    }
    return transaction.call(this, stores, ...rest);
  };

  const frame = requestAnimationFrame.bind(window);
  const cancel = cancelAnimationFrame.bind(window);
  const waiting = new Set();
  window.requestAnimationFrame = (callback) => {
    const delay = frameDelay();
    const id = frame((time) => {
      const run = () => waiting.delete(id) && callback(delay ? now() : time);
      if (delay) later(run, delay);
      else run();
    });
    waiting.add(id);
    return id;
  };
  window.cancelAnimationFrame = (id) => (waiting.delete(id), cancel(id));
}

export function delayPages(browser) {
  const newContext = browser.newContext.bind(browser);
  let count = 0;
  browser.newContext = async (options) => {
    const context = await newContext(options);
    await context.addInitScript(`(${delayInPage})((${delays})(${SEED + count++}))`);
    return context;
  };
}

export function delayResponses(server) {
  // Saving for offline use asks for hundreds of files, one after another.
  const responseDelay = delays(SEED)(150);
  const [respond] = server.listeners('request');
  server.removeListener('request', respond);
  server.on('request', (...args) => setTimeout(respond, responseDelay(), ...args));
}
