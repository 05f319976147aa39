import { expectAccessible } from './support/axe';
import { expect, test } from './support/fixtures';

for (const colorScheme of ['light', 'dark']) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });

    for (const [study, tabs] of Object.entries({
      'caputo-ode?example=custom': ['Explore', 'Convergence', 'Sweep', 'Paper check', 'Notes'],
      'source-landweber?refine=1': ['Explore', 'Choose parameter'],
    })) {
      test(`axe finds nothing serious in ${study}`, async ({ explorer, page }) => {
        await explorer.open(study);
        for (const tab of tabs) {
          await explorer.tab(tab);
          await expectAccessible(page, tab);
        }
      });
    }

    test('axe finds nothing serious in the gallery', async ({ explorer, page }) => {
      await explorer.open('caputo-ode');
      await page.getByRole('button', { name: /^Studies/ }).click();
      await expect(page.getByRole('link', { name: /hidden source/ }).first()).toBeAttached();
      await expectAccessible(page, 'gallery');
    });
  });
}

test('sliders and tabs work by keyboard, and speak their values', async ({ explorer, page }) => {
  await explorer.open('source-landweber');
  const slider = (await explorer.control('noise')).getByRole('slider');
  await slider.press('End');
  await expect(slider).toHaveAttribute('aria-valuetext', '0.1');
  await page.getByRole('tab', { name: 'Explore' }).press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Choose parameter' })).toBeFocused();
  await expect.poll(() => explorer.query()).toMatchObject({ noise: '0.1', tab: 'parameter' });
  await expect(explorer.figure('l-curve').getByRole('img')).toHaveAccessibleName(/^L-curve: .* against Residual/);
});

const overflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('scrolling to a control keeps the main figure on screen, and a tap moves a slider', async ({
    explorer,
    page,
  }) => {
    await explorer.open('source-landweber');
    const slider = (await explorer.control('nx')).getByRole('slider');
    await slider.tap();
    await expect.poll(() => explorer.query()).toHaveProperty('nx');
    await expect(explorer.figure()).toBeInViewport({ ratio: 0.95 });
    for (const tab of ['Choose parameter', 'Paper check', 'Notes']) {
      await explorer.tab(tab);
      expect(await overflow(page), tab).toBe(0);
    }
  });
});

test.describe('at 200% zoom', () => {
  test.use({ viewport: { width: 683, height: 384 }, deviceScaleFactor: 2 });

  test('nothing scrolls sideways or hides a control', async ({ explorer, page }) => {
    await explorer.open('caputo-ode');
    await explorer.drag('alpha', [0.3]);
    expect(await explorer.query()).toHaveProperty('alpha');
    expect(await overflow(page)).toBe(0);
  });
});
