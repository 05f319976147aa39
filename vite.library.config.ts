import { defineConfig, type Plugin } from 'vite';
import { declarations } from './scripts/vite/declarations.ts';
import { notices } from './scripts/vite/notices.ts';

/** Lets bundlers drop unused chunks. In the root package.json it would drop the explorer's style sheets too. */
const withoutSideEffects: Plugin = {
  name: 'without-side-effects',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "module", "sideEffects": false }\n' });
  },
};

/** The library: one build for Node and for bundlers, made from its dependencies' browser editions. */
export default defineConfig({
  publicDir: false,
  plugins: [declarations('library/index'), notices(), withoutSideEffects],
  build: {
    target: 'es2023',
    outDir: 'dist/library',
    minify: false,
    reportCompressedSize: false,
    license: { fileName: 'licences.md' },
    lib: {
      formats: ['es'],
      // The further entries only keep their code in chunks of their own, so that using one does not bring the other.
      entry: {
        index: 'src/library/index.ts',
        matrix: 'src/library/matrix.ts',
        'mittag-leffler': 'src/library/mittag-leffler.ts',
      },
    },
  },
});
