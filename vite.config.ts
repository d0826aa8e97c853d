import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  plugins: [react()],
  // Safari runs a worker's entry a second time if a chunk imports it, so the entry is kept a mere facade.
  worker: { format: 'es', rolldownOptions: { preserveEntrySignatures: 'strict' } },
  build: {
    outDir: 'dist/site',
    // Monaco is one large chunk, loaded after the first picture.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
  },
});
