import { defineConfig } from 'vite';
import { licences } from './scripts/vite/licences.ts';

/** The command line, with all that it needs bundled in, so that the package has no dependencies. */
export default defineConfig({
  publicDir: false,
  plugins: [licences().write],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    // Chunks stay beside the entry, where the server looks for the site.
    rolldownOptions: { input: { cli: 'src/cli/main.ts' }, output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
