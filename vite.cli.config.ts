import { defineConfig } from 'vite';

// The command line is bundled with its dependencies: Node starts sooner on one file than on a hundred.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    license: { fileName: 'licenses.md' },
    rolldownOptions: { input: { facetry: 'cli/main.ts' }, output: { chunkFileNames: '[name].js' } },
  },
});
