// Draws the installed app's icons from public/icon.svg. Run it after changing that: node scripts/vite/draw-icons.js
import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchOptions } from '../browser.js';
import { ROOT } from '../run.js';

/** The system cuts its own shape from a filled icon, and may keep no more than a circle of 80% of the width. */
const ICONS = [
  { name: 'icon-192.png', size: 192, scale: 1 },
  { name: 'icon-512.png', size: 512, scale: 1 },
  { name: 'icon-maskable.png', size: 512, scale: 0.78, filled: true },
  { name: 'icon-apple.png', size: 180, scale: 0.92, filled: true },
];

const svg = readFileSync(join(ROOT, 'public/icon.svg'), 'utf8');
const [, colour] = /<rect[^>]* fill="([^"]+)"/.exec(svg);

const browser = await chromium.launch(launchOptions());
for (const { name, size, scale, filled } of ICONS) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(
    `<style>body { margin: 0; background: ${filled ? colour : 'none'} } svg { display: block; scale: ${scale} }</style>${svg}`,
  );
  await page.screenshot({ path: join(ROOT, 'public', name), omitBackground: true });
}
await browser.close();
