import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  build: {
    outDir: 'dist/lib',
    target: 'es2023',
    minify: false,
    license: { fileName: 'licenses.md' },
    lib: { entry: 'engine/index.ts', formats: ['es'], fileName: 'index' },
  },
});
