import { dropFile, inkOf, openExport, saveWith } from './support/files';
import { expect, fracscope, test } from './support/fixtures';

const pngAddress = ({ bytes }) => `data:image/png;base64,${bytes.toString('base64')}`;

test('a surface is whole at another aspect ratio, is said to be a bitmap in SVG, and leaks no context', async ({
  explorer,
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    window.contexts = new Set();
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      const context = getContext.call(this, kind, ...rest);
      if (kind.includes('webgl') && context) window.contexts.add(context);
      return context;
    };
  });
  const liveContexts = () => page.evaluate(() => [...window.contexts].filter((gl) => !gl.isContextLost()).length);
  await explorer.open(
    'advection-dispersion?solution.draw=surface&solution.camera=1.1,1.1,0.9,0,0,0,0,0,1&enlarge=solution',
  );
  const before = await liveContexts();
  const dialog = await openExport(explorer);
  await expect(dialog).toContainText('A surface is a bitmap inside the SVG');

  await dialog.getByLabel('Size').selectOption('tall');
  const tall = await inkOf(page, pngAddress(await saveWith(dialog, 'PNG')));
  expect(tall).toMatchObject({ width: 1003, height: 1419, paper: 'ffffffff' });
  await dialog.getByLabel('Size').selectOption('wide');
  const svg = await saveWith(dialog, 'SVG');
  expect(svg.text).toContain('xlink:href="data:image/png');
  const wide = await inkOf(page, `data:image/svg+xml;base64,${svg.bytes.toString('base64')}`);
  expect(wide.width / wide.height).toBeCloseTo(180 / 70, 1);
  for (const { margin, share } of [tall, wide]) {
    expect(margin).toBeGreaterThan(2);
    expect(share).toBeGreaterThan(0.03);
  }
  expect(await liveContexts()).toBe(before + 1);
});

test('curves carry their legend and pins, and data, tables and the state can be taken away', async ({
  explorer,
  elsewhere,
  page,
}) => {
  await explorer.open('source-landweber?example=ex2&rule=gcv');
  await page.getByRole('button', { name: 'Pin', exact: true }).click();
  await explorer.type('alpha', '0.8');
  await expect.poll(async () => (await explorer.traces()).length).toBe(3);
  await explorer.settles();
  const metrics = await explorer.metrics();
  const dialog = await openExport(explorer);
  const svg = await saveWith(dialog, 'SVG');
  expect(svg.name).toBe('source-landweber-reconstruction.svg');
  expect(svg.text.match(/class="legendtext"/g)).toHaveLength(3);
  expect(svg.text).not.toContain('<image');

  await dialog.getByLabel('Figure', { exact: true }).selectOption('data');
  const data = await saveWith(dialog, 'CSV');
  const command = (await dialog.locator('code').textContent()).split(' ').slice(1);
  expect(fracscope(...command, '--measurements', data.path).metrics.errorRel).toBeCloseTo(metrics.errorRel, 9);

  await dialog.getByLabel('Figure', { exact: true }).selectOption('metrics');
  expect((await saveWith(dialog, 'CSV')).text).toContain(`,errorRel,${metrics.errorRel}\n`);
  expect((await saveWith(dialog, 'LaTeX')).text).toContain('\\begin{tabular}{llr}');

  const saved = await saveWith(dialog, 'Save JSON');
  expect(fracscope('run', saved.path).metrics.errorRel).toBeCloseTo(metrics.errorRel, 9);
  const other = await elsewhere();
  await other.open('mittag-leffler');
  const body = other.page.locator('body');
  await dropFile(body, 'cut.json', saved.text.slice(0, 80));
  await expect(other.page.getByRole('alert')).toContainText('"cut.json" was not opened');
  await dropFile(body, saved.name, saved.text);
  await expect(other.page).toHaveURL(page.url());

  const damaged = Buffer.from(saved.text.replace('"alpha": 0.8', '"alpha": 8'));
  await dialog
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer: damaged });
  await expect(page.getByRole('alert')).toContainText('Not all of this file could be read');
  expect(await explorer.query()).toMatchObject({ example: 'ex2', rule: 'gcv' });
  expect(await explorer.query()).not.toHaveProperty('alpha');
});
