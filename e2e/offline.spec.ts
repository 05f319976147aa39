import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { Explorer } from './support/explorer';
import { expect } from './support/fixtures';
import { test } from './support/own-site';

const notice = (page, text) => page.getByRole('alert').filter({ hasText: text });
const readyNotice = (page) => notice(page, 'works offline');
const releaseNotice = (page) => notice(page, 'A new version of Fracscope');
const downloadNotice = (page) => notice(page, 'A part of Fracscope could not be loaded');
const cacheNames = (page) => page.evaluate(() => caches.keys());
const releaseOf = (page) => page.locator('html').getAttribute('data-release');

/** Else the browser's ordinary cache could stand in for the offline copy, or for a file that the host has dropped. */
async function clearHttpCache(page) {
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
}

async function reloadInto(explorer, offer) {
  await offer.getByRole('button', { name: 'Reload' }).click();
  await expect(explorer.page.locator('html')).toHaveAttribute('data-release', 'next');
  await explorer.settles();
}

function forgiveFailedFetches(explorer) {
  explorer.errors = explorer.errors.filter((error) => !/Failed to (load|fetch)|Unable to preload/.test(error));
}

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit, studies not yet seen open with no network', async ({ explorer, page, ownSite }) => {
    await page.addInitScript(() => {
      if (!window.isSecureContext) return;
      const { register } = ServiceWorkerContainer.prototype;
      ServiceWorkerContainer.prototype.register = function (...given) {
        window.drawnFirst ??= document.querySelector('.main-figure :is(.trace, canvas)') !== null;
        return register.apply(this, given);
      };
    });
    await explorer.open('caputo-ode');
    await expect(readyNotice(page)).toBeVisible();
    expect(await page.evaluate(() => window.drawnFirst)).toBe(true);
    expect(ownSite.requests.filter((path) => path.includes('cyrillic'))).toEqual([]);
    const devtools = await page.context().newCDPSession(page);
    const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

    await ownSite.stop();
    await clearHttpCache(page);
    await explorer.open('source-landweber?example=ex2');
    await explorer.expectAllDrawn();
    await explorer.tab('Sweep');
    await explorer.tab('Notes');
    const fonts = ['1em "Source Serif 4 Variable"', '1em "Inter Variable"', '1em KaTeX_Fraktur'];
    const faces = (font) => page.evaluate(async (it) => (await document.fonts.load(it, 'aαő')).length, font);
    for (const font of fonts) expect(await faces(font), font).toBeGreaterThan(0);

    await page.goto('about:blank');
    await explorer.open(`${ownSite.url}?from=course#/anomalous-diffusion`);
    await expect.poll(() => page.evaluate(() => window.drawnFirst)).toBe(true);
    await page.getByRole('button', { name: 'Share' }).click();
    await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
    expect(await readyNotice(page).count()).toBe(0);
  });

  test('a new version is offered, and taking it leaves a lecture in another tab alone', async ({
    explorer,
    page,
    context,
    ownSite,
  }) => {
    await explorer.open('caputo-ode?alpha=0.3');
    await expect(readyNotice(page)).toBeVisible();
    const lecture = new Explorer(await context.newPage(), ownSite);
    await lecture.open('caputo-ode?mode=present');

    await ownSite.publishNextRelease();
    await page.bringToFront();
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await expect(releaseNotice(page)).toBeVisible();
    expect(await releaseOf(page)).toBeNull();
    await reloadInto(explorer, releaseNotice(page));
    expect(await explorer.query()).toMatchObject({ alpha: '0.3' });

    await clearHttpCache(page);
    await lecture.page.bringToFront();
    await lecture.open('source-landweber?mode=present');
    expect(await releaseOf(lecture.page)).toBeNull();
    await expect(lecture.page.getByRole('alert')).toHaveCount(0);
    await lecture.page.keyboard.press('Escape');
    await expect(releaseNotice(lecture.page)).toBeVisible();
    expect(lecture.errors).toEqual([]);

    expect(await cacheNames(page)).toHaveLength(2);
    await lecture.page.close();
    await page.reload();
    await expect.poll(() => cacheNames(page)).toHaveLength(1);
    await expect(releaseNotice(page)).toHaveCount(0);
  });

  test('a download that was cut short goes on from where it ended', async ({ explorer, page, context, ownSite }) => {
    const [file, aside] = [join(ownSite.folder, 'licences.md'), join(ownSite.root, 'aside')];
    const downloads = (pattern) => ownSite.requests.filter((path) => pattern.test(path)).length;
    renameSync(file, aside);
    await explorer.open('caputo-ode');
    await expect.poll(() => downloads(/licences/)).toBe(1);
    await expect
      .poll(() => page.evaluate(async () => !(await navigator.serviceWorker.getRegistration())?.installing))
      .toBe(true);
    expect(await readyNotice(page).count()).toBe(0);

    renameSync(aside, file);
    await clearHttpCache(page);
    ownSite.requests.length = 0;
    await context.setOffline(true);
    await context.setOffline(false);
    await expect(readyNotice(page)).toBeVisible();
    expect(downloads(/licences/)).toBe(1);
    expect(downloads(/assets/)).toBeLessThan(10);
    forgiveFailedFetches(explorer);
  });

  test('it gives way to another project on the same local port', async ({ explorer, page, ownSite }) => {
    await explorer.open('caputo-ode');
    await expect(readyNotice(page)).toBeVisible();
    await ownSite.serveAnotherProject('<!doctype html><link rel="icon" href="data:,"><h1>Another project</h1>');
    await page.reload();
    await expect(page.getByRole('heading')).toHaveText('Another project');
    expect(await cacheNames(page)).toEqual([]);
    expect(await page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length)).toBe(0);
  });
});

test.describe('a tab left open across a release, with no offline copy', () => {
  for (const [part, need] of Object.entries({
    'part of the page': ({ page }) => page.getByRole('button', { name: /^Studies/ }).click(),
    worker: ({ page }) => page.getByRole('tab', { name: 'Sweep' }).click(),
    'part of the solver': ({ page }) => page.getByRole('tab', { name: 'Paper check' }).click(),
  })) {
    test(`recovers from a missing ${part}`, async ({ explorer, page, ownSite }) => {
      await explorer.open(`caputo-ode?alpha=0.3${part === 'part of the solver' ? '&tab=convergence' : ''}`);
      await ownSite.publishNextRelease();
      await clearHttpCache(page);
      await need(explorer);
      await expect(downloadNotice(page)).toBeVisible();
      await expect(page.getByText(/crashed|could not be shown/)).toHaveCount(0);
      const place = await explorer.query();
      await reloadInto(explorer, downloadNotice(page));
      expect(await explorer.query()).toEqual({ ...place, alpha: '0.3' });
      forgiveFailedFetches(explorer);
    });
  }

  test('is not reloaded while the site is down', async ({ explorer, page, ownSite }) => {
    await explorer.open('caputo-ode');
    await ownSite.stop();
    await page.getByRole('button', { name: /^Studies/ }).click();
    await downloadNotice(page).getByRole('button', { name: 'Reload' }).click();
    await expect(notice(page, 'cannot be reached')).toBeVisible();
    await explorer.drag('alpha', [0.3]);
    forgiveFailedFetches(explorer);
  });
});

test('it works where the browser refuses storage and the service worker', async ({ explorer, page }) => {
  await page.addInitScript(() => {
    const forbid = () => {
      throw new DOMException('forbidden', 'SecurityError');
    };
    Object.defineProperty(window, 'localStorage', { get: forbid });
    navigator.serviceWorker.register = async () => ((window.asked = true), forbid());
  });
  await explorer.open('caputo-ode');
  await page.waitForFunction(() => window.asked);
  await explorer.open('source-landweber');
  await expect(page.getByRole('alert')).toHaveCount(0);
});
