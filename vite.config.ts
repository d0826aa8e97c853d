import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: {
    outDir: 'dist/site',
    // Monaco is one large chunk, loaded after the first picture.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
  },
});
