import { dropFile, saveWith } from './support/files';
import { expect, test } from './support/fixtures';

const POINTS = Array.from({ length: 41 }, (_, k) => k / 40);
const signal = (x) => 0.03 * Math.sin(Math.PI * x) + 2e-4 * Math.sin(977 * x);
const tableText = (header, row) => [header, ...POINTS.map(row)].join('\r\n');

async function expectInUse(explorer) {
  await expect(explorer.page.locator('[data-param="measurements"]').getByRole('status')).toHaveText('in use');
  await explorer.settles();
}

test('a dropped file with decimal commas gives the same reconstruction through its link', async ({
  explorer,
  elsewhere,
  page,
}) => {
  await explorer.open('source-landweber');
  const text = tableText('Rod 7, second run\r\nx;g', (x) => `${x};${signal(x)}`.replaceAll('.', ','));
  await dropFile(page.getByRole('heading', { level: 1 }), 'rod.csv', text);
  await expectInUse(explorer);
  const control = page.locator('[data-param="measurements"]');
  await expect(control).toContainText('41 rows; x from 0 to 1');
  await expect(control).toContainText('semicolons, with a decimal comma');
  await expect(page.locator('[data-param="delta"]')).toBeVisible();
  expect((await explorer.traces('data'))[0].y[25]).toBeCloseTo(signal(0.5), 12);

  await explorer.choose('rule', 'gcv');
  await control.getByRole('switch').uncheck();
  await expect(page.locator('[data-metric="errorRel"]')).toHaveCount(0);
  await explorer.settles();

  const other = await elsewhere();
  await other.open(page.url());
  expect((await other.query()).rule).toBe('gcv');
  expect(await other.traces()).toEqual(await explorer.traces());
  expect(await other.metrics()).toEqual(await explorer.metrics());

  await other.page.getByRole('button', { name: 'Remove the measurements' }).click();
  await expect(other.page.locator('[data-metric="errorRel"]')).toHaveCount(1);
  expect(await other.query()).toEqual({ v: '1', example: 'ex1', rule: 'gcv' });
});

test('what is in doubt is asked, and markup in headings stays text', async ({ explorer }) => {
  await explorer.open('source-landweber?enlarge=data');
  const control = await explorer.control('measurements');
  const headings = ['<img src=a onerror=alert(1)>', '<b>$\\alpha$_{1}</b>', 'probe'];
  const text = tableText(headings.join(';'), (x, k) => `7;${x ? `${k}e-1` : 0};1,${100 + k}`);
  await control
    .locator('input[type=file]')
    .setInputFiles({ name: '<i>a.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await expect(control.getByRole('alert')).toContainText('line 2: `1,100` could be 1100 or 1.1');
  await control.getByLabel('Decimal mark').selectOption(',');
  await expect(control.getByRole('columnheader')).toHaveText(headings);
  await expect(control.getByRole('alert')).toContainText('2 columns are needed');
  await expect(control.locator('img, b, i, sub')).toHaveCount(0);
  expect(explorer.page.url()).not.toContain('measurements');

  await control.getByLabel('Column for x').selectOption('1');
  await control.getByLabel('Column for g').selectOption('2');
  await expectInUse(explorer);
  expect((await explorer.traces('data'))[0].y.at(-1)).toBeCloseTo(1.11, 12);
});

test('the sample can be pasted back, and a short or huge table is refused', async ({ explorer, page }) => {
  await explorer.open('source-landweber?rule=gcv&enlarge=data');
  const { errorRel } = await explorer.metrics();
  const control = await explorer.control('measurements');
  const box = control.getByRole('textbox');
  const sample = await saveWith(control, 'Sample file');

  await box.fill('0 1\n0.25 2\n0.5 1');
  await box.blur();
  await expect(control.getByRole('alert')).toContainText('covers x from 0 to 0.5');

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), sample.text.replaceAll(',', '\t'));
  await box.press('ControlOrMeta+v');
  await expect(control).toContainText('51 rows');
  await expectInUse(explorer);
  expect((await explorer.metrics()).errorRel).toBeCloseTo(errorRel, 9);

  await control.evaluate((target) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(33 * 2 ** 20)], 'huge.csv'));
    target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await expect(control.getByRole('alert')).toContainText('limit of 32 MB');
  await control.getByRole('button', { name: 'Discard this table' }).click();
  await expectInUse(explorer);
});
