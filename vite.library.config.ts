import { defineConfig } from 'vite';
import { declarations } from './scripts/vite/declarations.ts';
import { licences } from './scripts/vite/licences.ts';

/** The library: one build for Node and for bundlers, made from its dependencies' browser editions. */
export default defineConfig({
  publicDir: false,
  plugins: [declarations('library/index'), licences().write],
  build: {
    target: 'es2023',
    outDir: 'dist/library',
    minify: false,
    reportCompressedSize: false,
    lib: {
      formats: ['es'],
      // The further entries only keep their code in chunks of their own, which a bundler can drop when unused, since
      // `sideEffects` in package.json names the sources alone.
      entry: {
        index: 'src/library/index.ts',
        matrix: 'src/library/matrix.ts',
        'mittag-leffler': 'src/library/mittag-leffler.ts',
      },
    },
  },
});
