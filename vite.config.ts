import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  plugins: [react()],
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
    reportCompressedSize: false,
  },
});
