import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const POLICY = [
  "default-src 'none'",
  // The kernel compiles WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  // Monaco writes style elements and attributes, and draws its squiggles from data addresses.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, since a static host may not send headers. The development server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset[^>]*>/,
      (charset) => `${charset}\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

/** app/shell/offline.ts registers the worker, and decides when a new one takes over. */
const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: 'Facetry',
    short_name: 'Facetry',
    description: 'A polyhedron workbench with exact arithmetic',
    theme_color: '#ffffff',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  includeManifestIcons: false,
  workbox: {
    globPatterns: ['**/*'],
    globIgnores: ['manifest.webmanifest'],
    maximumFileSizeToCacheInBytes: 8_000_000,
    // Only files of the build come from the cache: not the served file, nor another page under the same path.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

export default defineConfig({
  base: './',
  plugins: [react(), contentSecurityPolicy, offline],
  worker: {
    format: 'es',
    // Safari runs a worker's entry a second time if a chunk imports it, so what chunks share is kept out of it.
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            { name: 'core', tags: ['$initial'], test: (id) => !/engine\.worker|monaco-editor/.test(id) },
          ],
        },
      },
    },
  },
  build: {
    outDir: 'dist/site',
    // Monaco is one large chunk, loaded after the first picture.
    chunkSizeWarningLimit: 4000,
    // The policy allows no font from a data address.
    assetsInlineLimit: (file) => (/\.(?:woff2?|ttf)$/.test(file) ? false : undefined),
    reportCompressedSize: false,
  },
});
