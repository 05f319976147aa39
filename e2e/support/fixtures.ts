import { test as base, expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { Explorer } from './explorer';
import { DIST, hostSite } from './site';

export { expect };

export const test = base.extend({
  site: [
    async ({ browserName }, use) => {
      expect(browserName).toBe('chromium');
      const site = await hostSite();
      await use(site);
      site.close();
    },
    { scope: 'worker' },
  ],

  explorer: async ({ page, site }, use) => {
    const explorer = new Explorer(page, site);
    await use(explorer);
    expect(explorer.errors).toEqual([]);
  },

  /** Makes an explorer in a new context, which shares nothing with the first. */
  elsewhere: async ({ browser, site }, use) => {
    const others = [];
    await use(async (options) => {
      const context = await browser.newContext(options);
      others.push(new Explorer(await context.newPage(), site));
      return others.at(-1);
    });
    for (const { page } of others) await page.context().close();
    expect(others.flatMap(({ errors }) => errors)).toEqual([]);
  },
});

/** Runs the built command and reads its JSON. */
export function fracscope(...args) {
  return JSON.parse(
    execFileSync(process.execPath, [join(DIST, 'node/cli.js'), ...args, '--json'], { encoding: 'utf8' }),
  );
}
