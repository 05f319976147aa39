import { expect, test } from './support/fixtures';
import { controlNames, expectToFit, figureIds } from './support/stage';

test.use({ viewport: { width: 1280, height: 720 } });

const title = (page) => page.getByRole('heading', { level: 1 });
const scenePicker = (page) => page.getByRole('combobox', { name: 'Scene' });
const expectScene = (page, number) => expect(scenePicker(page)).toHaveValue(String(number - 1));

for (const [id, key] of Object.entries({
  'random-walks': 'ArrowRight',
  'inverse-problems': 'PageDown',
  'scheme-order': 'ArrowDown',
})) {
  test(`${key} steps through ${id}, and every scene fits the slide`, async ({ explorer, page, site }) => {
    await explorer.open(`tour/${id}`);
    const count = await scenePicker(page).getByRole('option').count();
    expect(count).toBeGreaterThanOrEqual(8);
    for (let scene = 1; scene <= count; scene++) {
      await expectScene(page, scene);
      await explorer.settles();
      await expect(page).toHaveURL(`${site.url}#/tour/${id}?v=1&scene=${scene}`);
      await explorer.expectAllDrawn();
      await expectToFit(page, `scene ${scene}`);
      const answer = page.locator('.answer > .rich');
      if ((await answer.count()) > 0) {
        await expect(answer).toBeHidden();
        await page.keyboard.press(key);
        await expect(answer).toBeVisible();
        await expectScene(page, scene);
      }
      await page.keyboard.press(key);
    }
    await expectScene(page, count);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('sliders stay live, the keys still step, and the address follows', async ({ explorer, page }) => {
  await explorer.open('caputo-ode');
  await page.getByRole('button', { name: /^Studies/ }).click();
  await page.getByRole('searchbox').fill('backward euler');
  await expect(page.getByRole('link', { name: /scenes$/ })).toHaveCount(1);
  await page.getByRole('link', { name: /What order/ }).click();
  await expectScene(page, 1);
  await explorer.settles();
  const opening = await explorer.metrics();
  await explorer.drag('nt', [0.3, 0.5]);
  expect((await explorer.metrics()).errorMax).toBeLessThan(opening.errorMax / 2);
  await page.keyboard.press('r');
  await expect.poll(() => explorer.metrics()).toEqual(opening);

  const slider = (await explorer.control('alpha')).getByRole('slider');
  await explorer.drag('alpha', [0.8]);
  await expect(slider).toBeFocused();
  for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await expectScene(page, 2);
  for (const key of ['Shift+Tab', 'Tab', 'ArrowRight']) await page.keyboard.press(key);
  await expect(slider).toHaveValue('0.51');
  await page.keyboard.press('PageDown');
  await expectScene(page, 3);
  await expect(slider).toHaveValue('0.5');

  await page.goBack();
  await expectScene(page, 2);
  await page.goForward();
  await expectScene(page, 3);
  await page.reload();
  await expectScene(page, 3);
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(/#\/tour\/scheme-order\?v=1&scene=3$/);
  for (const key of ['Escape', 'Escape']) await page.keyboard.press(key);
  await expect(page.getByRole('tab', { name: 'Convergence' })).toHaveAttribute('aria-selected', 'true');
  await page.goBack();
  await expectScene(page, 3);
});

test('a student follows on a phone', async ({ elsewhere }) => {
  const phone = await elsewhere({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  await phone.open('tour/scheme-order?v=1&scene=5');
  for (const name of ['Answer', 'Next']) {
    const button = phone.page.getByRole('button', { name, exact: true });
    await expect(button).toBeInViewport();
    await button.tap();
  }
  await expectScene(phone.page, 6);
  expect(await phone.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

async function startEditor(explorer, page) {
  await explorer.open('caputo-ode');
  await page.getByRole('button', { name: /^Studies/ }).click();
  await page.getByRole('button', { name: 'Make a tour' }).click();
  const editor = page.getByRole('complementary', { name: 'Tour editor' });
  const press = (name) => editor.getByRole('button', { name }).press('Enter');
  async function add(fields) {
    await press('Add this view');
    for (const [name, text] of Object.entries(fields)) await editor.getByRole('textbox', { name }).fill(text);
  }
  return { editor, press, add, scenes: editor.getByRole('listitem').locator('[aria-expanded]') };
}

test('a tour is built, survives a reload, and opens elsewhere', async ({ explorer, elsewhere, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { editor, press, add, scenes } = await startEditor(explorer, page);
  await add({ 'Tour title': 'Week 3', 'Scene title': 'Spare' });
  await add({ 'Scene title': '<i>Rough</i>', Caption: 'Order $\\alpha$ <img src=x> $\\href{https://a.org}{b}$' });
  await explorer.type('alpha', '0.25');
  await explorer.settles();
  const metrics = await explorer.metrics();
  await press('Replace with the current view');
  await press('Figures and sliders');
  for (const name of ['The solution', 'Final time']) await page.getByRole('checkbox', { name }).uncheck();
  await press('Done');
  await explorer.open('mittag-leffler');
  await add({ 'Scene title': 'Tail', Question: 'Why?', Answer: 'Memory.' });
  await press('Move scene 3 up');
  await page.keyboard.press('Enter');
  await expect(scenes).toHaveText(['1 Tail', '2 Spare', '3 <i>Rough</i>']);
  await press('Delete scene 1');
  await expect(scenes).toHaveCount(2);
  await page.keyboard.press('Enter');
  await press('Delete scene 2');
  await page.reload();
  await expect(scenes).toHaveText(['1 Tail', '2 <i>Rough</i>']);
  await press('Copy link');
  await expect(editor.getByRole('status')).toHaveText('Link copied.');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/#\/tour\?v=1&scene=1&data=[\w-]+$/);

  const student = await elsewhere();
  await student.open(link);
  await expect(student.page).toHaveTitle('Week 3 · Fracscope');
  await student.page.keyboard.press('PageDown');
  await expect(student.page.getByText('Memory.')).toBeVisible();
  await student.page.keyboard.press('PageDown');
  await expect(title(student.page)).toHaveText('<i>Rough</i>');
  await student.settles();
  expect(metrics).toMatchObject(await student.metrics());
  expect([await figureIds(student.page), await controlNames(student.page)]).toEqual([['error'], ['alpha', 'nt']]);
  await expect(student.page.locator('.narration .katex')).toHaveCount(2);
  await expect(student.page.locator('.narration').locator('img, a')).toHaveCount(0);
  await expect(student.page).toHaveURL(link.replace('scene=1', 'scene=2'));
});

test('without storage a tour is still made, saved and opened', async ({ explorer, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  const { editor, press, add, scenes } = await startEditor(explorer, page);
  await add({ 'Tour title': 'Week 4', 'Scene title': 'Only' });
  await expect(editor.getByRole('alert')).toContainText('will not keep the draft');
  const [file] = await Promise.all([page.waitForEvent('download'), press('Save file')]);
  expect(file.suggestedFilename()).toBe('week-4.tour.json');
  await editor.locator('input[type=file]').setInputFiles({ name: 'a.json', mimeType: '', buffer: Buffer.from('{}') });
  await expect(editor.getByRole('status')).toContainText('the file is not a tour');
  await add({ 'Scene title': 'More' });
  await editor.locator('input[type=file]').setInputFiles(await file.path());
  await press('Add its scenes');
  await expect(scenes).toHaveText(['1 Only', '2 More', '3 Only']);
  await press('Play');
  await expect(title(page)).toHaveText('More');
});

test('a long run waits for consent, and what is lost is named', async ({ explorer, page }) => {
  await explorer.open('tour?v=1&scene=1&data=AAAA');
  await expect(page.getByRole('alert')).toContainText('could not be opened: the link is cut off or damaged');
  await page.getByRole('button', { name: /^Studies/ }).click();
  const scenes = [{ link: '#/caputo-ode' }, {}, { link: '#/random-walk?walkers=1000000&steps=500' }];
  const buffer = Buffer.from(JSON.stringify({ format: 'fracscope-tour', version: 1, scenes }));
  await page.getByRole('dialog').locator('input[type=file]').setInputFiles({ name: 'a.json', mimeType: '', buffer });
  await expect(page.getByRole('alert')).toContainText('scene 2 is left out: it has no link');
  await expectScene(page, 1);
  await explorer.settles();
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('button', { name: 'Run it' })).toBeVisible();
  await page.keyboard.press('PageUp');
  await explorer.settles();
});
