#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { serve } from './server.js';

// The browser keeps a user's data by address, so the port never changes by itself.
const DEFAULT_PORT = '4317';
const USAGE = `Usage: lectern [--port <number>]

Serves Lectern to this computer. Open the address that it prints in a browser.

  -p, --port <number>  the port (default: the PORT variable, or ${DEFAULT_PORT}; 0 takes any free one)
  -v, --version        print the version
  -h, --help           print this`;

async function main() {
  const { values } = parseArgs({
    options: {
      port: { type: 'string', short: 'p', default: process.env.PORT || DEFAULT_PORT },
      version: { type: 'boolean', short: 'v' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  if (values.version) {
    /** @type {unknown} */
    const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
    return console.log(/** @type {{ version: string }} */ (manifest).version);
  }
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65_535) {
    throw new Error(`A port is a number from 0 to 65535, not "${values.port}".`);
  }
  const app = fileURLToPath(new URL('../dist', import.meta.url));
  if (!existsSync(app)) throw new Error('The app is not built. Run "npm run build" in its folder.');
  const { url } = await serve(app, Number(values.port)).catch(
    (/** @type {NodeJS.ErrnoException} */ error) => {
      if (error.code !== 'EADDRINUSE') throw error;
      throw new Error(
        `Port ${values.port} is in use. Is Lectern already running? Choose another with --port.`,
      );
    },
  );
  console.log(`Lectern is at ${url}\nPress Ctrl+C to stop.`);
}

main().catch((/** @type {Error} */ error) => {
  console.error(`lectern: ${error.message}`);
  process.exitCode = 1;
});
