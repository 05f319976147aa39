import jsQR from 'jsqr';
import { expectAccessible } from './support/axe';
import { expect } from './support/fixtures';
import { test } from './support/own-site';

const shareButton = (page) => page.getByRole('button', { name: 'Share' });
const popoverOf = (page) => page.getByRole('dialog', { name: /^Share this/ });
const linkField = (page) => popoverOf(page).getByRole('textbox', { name: 'Link' });
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** Reads a QR code from a screenshot, as a camera would from the screen. */
async function scan(locator) {
  const png = (await locator.screenshot()).toString('base64');
  const { grey, width, height } = await locator.page().evaluate(async (encoded) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(encoded), (it) => it.charCodeAt(0))]));
    const { width, height } = image;
    const canvas = new OffscreenCanvas(width, height).getContext('2d');
    canvas.drawImage(image, 0, 0);
    const greens = canvas.getImageData(0, 0, width, height).data.filter((_, k) => k % 4 === 1);
    return { grey: Array.from(greens, (value) => String.fromCharCode(value)).join(''), width, height };
  }, png);
  const pixels = new Uint8ClampedArray(4 * grey.length).map((_, k) => grey.charCodeAt(k >> 2));
  return jsQR(pixels, width, height, { inversionAttempts: 'dontInvert' })?.data;
}

/** Digits that do not compress. */
const tableOf = (rows) => Array.from({ length: rows }, (_, k) => `${k / (rows - 1)},${Math.sin(k + 1)}`).join('\n');

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

for (const colorScheme of ['light', 'dark']) {
  test(`the QR code follows the sliders and reads back as the link, ${colorScheme}`, async ({ explorer, page }) => {
    await page.emulateMedia({ colorScheme });
    await explorer.open('caputo-ode');
    await shareButton(page).click();
    await expect(page.getByText('Link copied')).toBeVisible();
    expect(await clipboard(page)).toBe(page.url());
    await expect(popoverOf(page)).toContainText('Others cannot open this address');
    await expectAccessible(page, 'Share');

    await explorer.drag('alpha', [0.3]);
    await expect(linkField(page)).toHaveValue(/alpha=/);
    await expect(page.getByText('Link copied')).toBeHidden();
    const link = await linkField(page).inputValue();
    expect(link).toBe(page.url());
    await expect.poll(() => scan(page.getByRole('img', { name: 'QR code' }))).toBe(link);

    await page.getByRole('button', { name: 'Enlarge for a hall' }).click();
    const large = page.getByRole('dialog', { name: 'Scan to follow along' }).getByRole('img');
    expect((await large.boundingBox()).height).toBe(page.viewportSize().height);
    expect(await scan(large)).toBe(link);
    await expectAccessible(page, 'Share');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('button', { name: 'Enlarge for a hall' })).toBeFocused();
    await explorer.graph().click();
    await expect(popoverOf(page)).toBeHidden();
  });
}

test('the snippet shows the same run in a course page', async ({ explorer, page, ownSite }) => {
  await explorer.open('caputo-ode?alpha=0.3&nt=64');
  const metrics = await explorer.metrics();
  await shareButton(page).click();
  await page.getByRole('button', { name: 'Copy the HTML' }).click();
  await expect(page.getByText('HTML copied')).toBeVisible();
  await ownSite.add('course.html', `<!doctype html><link rel="icon" href="data:,">${await clipboard(page)}`);

  await page.goto(new URL('/course.html', ownSite.url).href);
  const frame = page.getByTitle(/^Fracscope: /).contentFrame();
  await expect(frame.locator('main')).toHaveAttribute('data-state', 'ready');
  await expect(frame.getByRole('link', { name: /Open in Fracscope/ })).toBeVisible();
  await expect(frame.locator('[data-param="alpha"] input[type="range"]')).toBeVisible();
  const { metric, value } = await frame
    .locator('[data-metric]')
    .first()
    .evaluate(({ dataset }) => ({ ...dataset }));
  expect(Number(value)).toBe(metrics[metric]);
});

test('by keyboard, and with no clipboard, the link is ready to copy by hand', async ({ explorer, page }) => {
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  await explorer.open('caputo-ode');
  await shareButton(page).press('Enter');
  await expect(popoverOf(page)).toContainText('copy it by hand');
  await expect(linkField(page)).toBeFocused();
  expect(await page.evaluate(() => String(getSelection()))).toBe(page.url());
  await page.keyboard.press('Escape');
  await expect(popoverOf(page)).toBeHidden();
  await expect(shareButton(page)).toBeFocused();
});

test('in a tour it offers the tour, and Escape does not end that', async ({ explorer, page }) => {
  await explorer.open('tour/random-walks?scene=2');
  await shareButton(page).click();
  await expect(linkField(page)).toHaveValue(/#\/tour\/random-walks\?v=1&scene=2$/);
  await page.keyboard.press('Escape');
  await expect(popoverOf(page)).toBeHidden();
  await expect(page.getByRole('button', { name: 'Leave for the explorer' })).toBeVisible();
});

test('on a phone, it says what becomes of measurements of each size', async ({ explorer, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const popover = popoverOf(page);
  for (const [rows, ...expected] of [
    [21, 'carries your measurements', 'may not scan from afar'],
    [401, 'carries your measurements', 'too long for a QR code'],
  ]) {
    await explorer.open(`source-landweber?measurements=${encodeURIComponent(tableOf(rows))}`);
    await shareButton(page).click();
    for (const text of expected) await expect(popover).toContainText(text);
    await expect(popover).toBeInViewport({ ratio: 1 });
  }
  const tooLarge = `# ${'-'.repeat(1_000_000)}\n${tableOf(21)}`;
  await page.evaluate(
    (table) => (location.hash = `#/source-landweber?measurements=${encodeURIComponent(table)}`),
    tooLarge,
  );
  await expect(popover).toContainText('save a file under Export');
  await expect(popover).not.toContainText('carries your measurements');
});
