import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { contentSecurityPolicy } from './scripts/vite/content-security-policy.ts';
import { leanPlotly } from './scripts/vite/lean-plotly.ts';
import { leanStyles } from './scripts/vite/lean-styles.ts';
import { licences } from './scripts/vite/licences.ts';
import { offline } from './scripts/vite/offline.ts';

const { collect, write } = licences();

/** The explorer: a static site that works under any path. */
export default defineConfig({
  base: './',
  plugins: [react(), contentSecurityPolicy(), leanPlotly(), leanStyles(), write, offline()],
  // Plotly's sources expect Node's name for the global object.
  define: { global: 'globalThis' },
  worker: { format: 'es', plugins: () => [collect] },
  build: {
    outDir: 'dist/site',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1200,
    reportCompressedSize: false,
  },
});
