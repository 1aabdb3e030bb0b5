import { svelte } from '@sveltejs/vite-plugin-svelte';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

// Inline styles are allowed because the editor and the score write their own; inline script never is.
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "media-src 'self' blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

/** `docx` asks for Node's buffer only where there is no `atob`, and every browser has that. */
const docxWithoutBuffer: Plugin = {
  name: 'docx-without-buffer',
  apply: 'build',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^buffer$/ },
    handler: (_id, importer) => (importer?.includes('/node_modules/docx/') ? '\0no-buffer' : undefined),
  },
  load: { filter: { id: /^\0no-buffer$/ }, handler: () => 'export {};' },
};

/**
 * WebKit runs a worker's first file again when a chunk imports it, and every call is then obeyed twice.
 * So a worker that loads chunks keeps all that they might share with it in a second file.
 */
function entryOfItsOwn(): Plugin {
  let loadsChunks = false;
  const test = (id: string): boolean => loadsChunks && !id.endsWith('.worker.ts');
  return {
    name: 'entry-of-its-own',
    buildEnd() {
      loadsChunks = [...this.getModuleIds()].some((id) => this.getModuleInfo(id)?.dynamicImporters.length);
    },
    outputOptions: (options) => ({
      ...options,
      codeSplitting: { groups: [{ name: 'shared', tags: ['$initial'], test }] },
    }),
    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const entry = chunks.find(({ isEntry }) => isEntry)?.fileName ?? '';
      if (chunks.some(({ imports }) => imports.includes(entry))) this.error(`A chunk imports ${entry}.`);
    },
  };
}

export default defineConfig({
  base: './',
  plugins: [
    svelte({ configFile: false, compilerOptions: { runes: true } }),
    contentSecurityPolicy,
    docxWithoutBuffer,
    VitePWA({
      injectRegister: false,
      includeManifestIcons: false,
      manifest: {
        name: 'Lectern',
        short_name: 'Lectern',
        description: 'A scripture study room that works offline.',
        theme_color: '#f3efe7',
        background_color: '#fbf9f5',
        icons: [
          { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
          { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
          { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
        ],
      },
      workbox: {
        // The packs are not here: they go to IndexedDB, with progress and repair.
        globPatterns: ['*.{html,svg,png}', 'assets/**', 'packs/catalogue.json'],
        maximumFileSizeToCacheInBytes: 4_000_000,
        navigateFallback: null,
        clientsClaim: true,
        importScripts: ['claim.js'],
      },
    }),
  ],
  worker: {
    format: 'es',
    plugins: () => [entryOfItsOwn()],
    rolldownOptions: { checks: { pluginTimings: false } },
  },
  build: {
    target: 'es2022',
    assetsInlineLimit: 0,
    // The score and PDF libraries are large, and load only when they are used.
    chunkSizeWarningLimit: 1500,
    modulePreload: { polyfill: false },
    rolldownOptions: { checks: { pluginTimings: false } },
  },
  test: { maxWorkers: 2, include: ['test/unit/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 60_000 },
});
