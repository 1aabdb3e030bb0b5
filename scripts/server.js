import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** @type {Partial<Record<string, string>>} */
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webp': 'image/webp',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};
const COMPRESSIBLE = /^text\/|json|xml/;

/**
 * The file that a request names, or undefined if it names none inside the folder.
 * @param {string} root
 * @param {string} url
 */
function fileOf(root, url) {
  try {
    const path = decodeURIComponent(url.split('?')[0]);
    const file = join(root, path.endsWith('/') ? `${path}index.html` : path);
    return file.startsWith(root + sep) ? file : undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} root
 * @param {import('node:http').IncomingMessage} request
 * @param {import('node:http').ServerResponse} response
 */
async function respond(root, request, response) {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { allow: 'GET, HEAD' }).end();
    return;
  }
  const file = fileOf(root, request.url ?? '/');
  const content = file && (await readFile(file).catch(() => undefined));
  if (!file || !content) {
    response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
    return;
  }
  const type = TYPES[extname(file)] ?? 'application/octet-stream';
  const compresses = COMPRESSIBLE.test(type) && /\bgzip\b/.test(String(request.headers['accept-encoding']));
  const body = compresses ? await promisify(gzip)(content) : content;
  // Assets have their content's hash in their names.
  const isPermanent = file.startsWith(join(root, 'assets') + sep);
  response.writeHead(200, {
    'content-type': type,
    'content-length': body.length,
    'cache-control': isPermanent ? 'max-age=31536000, immutable' : 'no-cache',
    'x-content-type-options': 'nosniff',
    vary: 'accept-encoding',
    ...(compresses && { 'content-encoding': 'gzip' }),
  });
  response.end(body);
}

/**
 * Serves a folder to this machine alone. Port 0 takes any free one.
 * @param {string} folder
 * @param {number} port
 * @returns {Promise<{ url: string, server: import('node:http').Server }>}
 */
export function serve(folder, port) {
  const root = resolve(folder);
  const server = createServer((request, response) => void respond(root, request, response));
  return new Promise((listening, failed) => {
    server.once('error', failed).listen(port, '127.0.0.1', () => {
      const address = /** @type {import('node:net').AddressInfo} */ (server.address());
      listening({ url: `http://127.0.0.1:${address.port}/`, server });
    });
  });
}
