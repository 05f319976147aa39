import { execFileSync } from 'node:child_process';
import { dropFile, inkOf, openExport, saveWith } from './support/files';
import { expect, fracscope, test } from './support/fixtures';

/** Lets a real shell split a command into its words, and runs it with `more`. */
function throughShell(command, ...more) {
  const words = execFileSync('sh', ['-c', `fracscope() { printf '%s\\n' "$@"; }; ${command}`], { encoding: 'utf8' });
  return fracscope(...words.trimEnd().split('\n'), ...more);
}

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
  // The camera is so close that the page cuts the surface off.
  await explorer.open('advection-dispersion?solution.camera=0.5,0.5,0.4,0,0,0,0,0,1&enlarge=profiles');
  const dialog = await openExport(explorer);
  await dialog.getByLabel('Size').selectOption('tall');
  await dialog.getByLabel('Figure', { exact: true }).selectOption('solution');
  await expect(dialog).toContainText('A surface is a bitmap inside the SVG');
  const svg = await saveWith(dialog, 'SVG');
  expect(svg.text).toContain('xlink:href="data:image/png');
  const ink = await inkOf(page, `data:image/svg+xml;base64,${svg.bytes.toString('base64')}`);
  expect(ink).toMatchObject({ width: 321, height: 454, paper: 'ffffffff' });
  expect(ink.share).toBeGreaterThan(0.05);
  expect(ink.margin).toBeGreaterThan(2);
  expect(ink.longestEdge).toBeLessThan(20);
  // The preview and the file were both drawn, on one context.
  expect(await liveContexts()).toBe(1);
});

test('curves carry their legend and pins, and data, tables and the state can be taken away', async ({
  explorer,
  elsewhere,
  page,
}) => {
  await explorer.open('source-landweber?example=ex2&rule=gcv&timeFactor=(t < 2) * exp(-t)&enlarge=reconstruction');
  await page.getByRole('button', { name: 'Pin', exact: true }).click();
  await explorer.type('alpha', '0.8');
  await expect.poll(async () => (await explorer.traces()).length).toBe(3);
  await explorer.settles();
  const metrics = await explorer.metrics();
  const dialog = await openExport(explorer);
  const svg = await saveWith(dialog, 'SVG');
  expect(svg.name).toBe('source-landweber-reconstruction.svg');
  expect(svg.text.match(/class="legend\d*text"/g)).toHaveLength(3);
  expect(svg.text).not.toContain('<image');
  const png = await inkOf(page, pngAddress(await saveWith(dialog, 'PNG')));
  expect([png.width, png.height, png.margin > 2]).toEqual([1891, 1181, true]);

  await dialog.getByLabel('Figure', { exact: true }).selectOption('data');
  const data = await saveWith(dialog, 'CSV');
  const { values, metrics: again } = throughShell(
    await dialog.locator('code').textContent(),
    '--measurements',
    data.path,
  );
  expect(values).toMatchObject({ alpha: 0.8, rule: 'gcv', timeFactor: '(t < 2) * exp(-t)' });
  expect(again.errorRel).toBeCloseTo(metrics.errorRel, 9);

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
