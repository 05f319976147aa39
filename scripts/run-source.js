// Runs a TypeScript file that imports the source, without a build: node scripts/run-source.js FILE [argument ...]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

const entry = resolve(process.argv.splice(2, 1)[0]);
const outDir = mkdtempSync(join(tmpdir(), 'fracscope-'));
process.on('exit', () => rmSync(outDir, { recursive: true }));
// Bundled as the product is, since a module runner's live bindings would slow the hot loops that are being timed.
await build({
  configFile: false,
  logLevel: 'error',
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: entry,
    outDir,
    rolldownOptions: { output: { entryFileNames: 'main.mjs', chunkFileNames: '[hash].mjs' } },
  },
});
await import(pathToFileURL(join(outDir, 'main.mjs')).href);
