import { expect, test } from './support/fixtures';
import { controlNames, expectToFit, figureIds } from './support/stage';

/** A course page on the same server, with the view at its top and plenty to scroll below. */
async function embed(page, site, link) {
  const host = new URL('../lecture.html', site.url).href;
  const body = `<!doctype html><title>Lecture</title><link rel="icon" href="${site.url}icon.svg">
    <iframe src="${site.url}#/${link}" width="320" height="360" style="border: 0"></iframe><div style="height: 4000px"></div>`;
  await page.route(host, (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(host);
  const frame = page.frameLocator('iframe');
  await expect(frame.locator('main')).toHaveAttribute('data-state', 'ready');
  return frame;
}

test('the compact view fills a frame of any size, and leads to the explorer', async ({ explorer, page, site }) => {
  const frame = await embed(page, site, 'source-landweber?mode=embed&alpha=0.3');
  const reached = new Set(await controlNames(frame));
  for (let turn = 0; turn < 5; turn++) {
    await frame.getByRole('button', { name: 'Other controls' }).click();
    for (const name of await controlNames(frame)) reached.add(name);
    await expectToFit(frame, [...reached].join());
  }
  expect([...reached]).toEqual(expect.arrayContaining(['alpha', 'noise', 'reg', 'method', 'rule']));
  for (const size of ['320x360', '390x560', '600x360', '700x560', '640x900', '1200x700']) {
    const [width, height] = size.split('x');
    await page.locator('iframe').evaluate((element, given) => void Object.assign(element, given), { width, height });
    // The layout follows the new size a frame later.
    await expect(async () => {
      await expectToFit(frame, size);
      expect((await frame.locator('.plot').boundingBox()).height, size).toBeGreaterThan(160);
    }).toPass({ timeout: 15_000 });
  }
  expect(await figureIds(frame)).toEqual(['reconstruction']);

  const [tab] = await Promise.all([page.waitForEvent('popup'), frame.getByRole('link').click()]);
  await expect(tab.getByRole('tablist')).toBeVisible();
  await expect(tab.locator('[data-param=alpha]').getByRole('textbox')).toHaveValue('0.3');
  expect(explorer.errors).toEqual([]);
});

test('a frame adds no history entry to its host, and pauses when scrolled away', async ({ page, site }) => {
  const frame = await embed(page, site, 'mittag-leffler?mode=embed&sliders=alpha');
  const place = () => page.evaluate(() => [history.length, location.href]);
  const before = await place();
  expect(await controlNames(frame)).toEqual(['alpha']);
  const box = frame.getByRole('textbox');
  await box.fill('0.3');
  await box.press('Enter');
  await frame.getByRole('button', { name: /^Sweep/ }).click();
  await expect(box).not.toHaveValue('0.3');

  /** How many values the sweep passes through in thirty of the host's frames. */
  const valuesSeen = () =>
    page.evaluate(async () => {
      const seen = new Set();
      for (let count = 0; count < 30; count++) {
        await new Promise(requestAnimationFrame);
        seen.add(frames[0].document.querySelector('.number-box').value);
      }
      return seen.size;
    });
  await page.evaluate(() => scrollTo(0, 2000));
  await valuesSeen();
  expect(await valuesSeen()).toBe(1);
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(valuesSeen).toBeGreaterThan(1);

  await page.evaluate((url) => frames[0].location.replace(`${url}#/tour/scheme-order?v=1&scene=8`), site.url);
  for (const name of ['Answer', 'Next']) await frame.getByRole('button', { name, exact: true }).click();
  await expect(frame.getByRole('combobox', { name: 'Scene' })).toHaveValue('8');
  expect(await place()).toEqual(before);
});
