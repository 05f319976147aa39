import type { PluginOption } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** The service worker with its list of files, and the manifest that lets the site be installed. Every address is relative. */
export function offline(): PluginOption {
  return VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/ui/offline/worker',
    filename: 'service-worker.ts',
    // The page registers it, after the first figure.
    injectRegister: false,
    includeManifestIcons: false,
    // Its build would not follow --logLevel.
    integration: { configureCustomSWViteBuild: (config) => void (config.logLevel = 'warn') },
    injectManifest: {
      rollupFormat: 'iife',
      globPatterns: ['**/*'],
      // Only a reader's own text can call for these scripts, and the system's fonts then stand in.
      globIgnores: ['**/*-{cyrillic,greek-ext}-*.woff2', 'manifest.webmanifest'],
    },
    manifest: {
      name: 'Fracscope',
      short_name: 'Fracscope',
      description: 'Explore fractional diffusion and its inverse problems, live in the browser.',
      lang: 'en-GB',
      start_url: './',
      scope: './',
      display: 'standalone',
      theme_color: '#1a5bc7',
      background_color: '#f6f7f9',
      icons: [
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
        { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
    },
  });
}
