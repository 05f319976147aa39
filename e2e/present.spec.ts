import { expectAccessible } from './support/axe';
import { expect, test } from './support/fixtures';
import { controlNames, expectToFit, figureIds } from './support/stage';

test.use({ viewport: { width: 1280, height: 720 } });

const isFullScreen = (page) => page.evaluate(() => document.fullscreenElement !== null);

test('a lecturer presents the figures and sliders of their choice', async ({ explorer, page }) => {
  await explorer.open('caputo-ode');
  await page.getByRole('button', { name: 'Present' }).click();
  await expect.poll(() => isFullScreen(page)).toBe(true);
  await page.getByRole('button', { name: 'Figures and sliders' }).click();
  const chooser = page.getByRole('dialog', { name: 'Figures and sliders' });
  await chooser.getByRole('combobox', { name: 'From the tab' }).selectOption('convergence');
  for (const name of ['Error against cost', 'Final time', 'Time steps'])
    await chooser.getByRole('checkbox', { name }).uncheck();
  await chooser.getByRole('checkbox', { name: 'Method' }).check();
  await chooser.getByRole('button', { name: 'Done' }).click();
  await explorer.settles();
  expect([await figureIds(page), await controlNames(page)]).toEqual([['convergence'], ['alpha', 'method']]);
  expect(await explorer.query()).toMatchObject({ mode: 'present', show: 'convergence', sliders: 'alpha,method' });
  expect(await explorer.graph().evaluate(({ layout }) => layout.font.size)).toBeGreaterThan(16);
  await expectToFit(page);

  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Present' })).toBeFocused();
  await expect.poll(() => isFullScreen(page)).toBe(false);
});

test('without the full screen, Escape closes one thing at a time', async ({ explorer, page }) => {
  await page.addInitScript(() => (Element.prototype.requestFullscreen = () => Promise.reject(new TypeError('No'))));
  await explorer.open('source-landweber?refine=1&tab=notes');
  const keys = page.getByRole('dialog', { name: 'Keys' });
  await page.keyboard.press('?');
  await expect(keys).toContainText('Page Down');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Present' }).click();
  await expect(page.getByRole('button', { name: 'Leave for the explorer' })).toBeVisible();
  await expect(page.locator('[data-warning]')).toContainText(/inverse crime/i);
  await explorer.settles();
  expect(Object.keys(await explorer.metrics())).toContain('errorRel');
  await expectToFit(page);

  for (const name of ['Keys', 'Share']) {
    await page.getByRole('button', { name, exact: true }).click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
    expect((await explorer.query()).mode).toBe('present');
  }
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tablist')).toBeVisible();
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing serious in a presentation, a tour or the editor: ${colorScheme}`, async ({
    explorer,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await explorer.open('source-landweber?mode=present');
    await expectAccessible(page, 'presentation');
    await page.keyboard.press('c');
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessible(page, 'chooser');
    await page.keyboard.press('Escape');

    await explorer.open('tour/scheme-order?v=1&scene=1');
    await expect(page.getByRole('button', { name: 'Show the answer' })).toBeVisible();
    await expectAccessible(page, 'tour');
    await page.getByRole('button', { name: 'Edit this tour' }).click();
    await page.getByRole('button', { name: '1 Stepping with memory' }).click();
    await expectAccessible(page, 'editor');
  });
}
