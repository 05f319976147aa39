import { expect, test } from './support/fixtures';

test('a formula is typeset as it is typed, and a broken one is marked while the rest is kept', async ({
  explorer,
  page,
}) => {
  const parsers = [];
  page.on('request', (request) => /\/formula-tex-/.test(request.url()) && parsers.push(request.url()));
  await explorer.open('source-landweber?example=ex2&alpha=0.3&enlarge=reconstruction');
  const [metrics, traces, query] = [await explorer.metrics(), await explorer.traces(), await explorer.query()];
  expect(parsers).toEqual([]);

  const control = await explorer.control('source');
  const box = control.getByRole('textbox');
  await expect(control).toContainText('Variable x');
  await box.fill('x²(1−x)/2');
  await expect(control.locator('.formula-preview .mfrac')).toBeVisible();
  expect(parsers).toHaveLength(1);

  await explorer.type('source', '2πx + alhpa*x');
  await explorer.settles('error');
  await expect(control.getByRole('alert')).toContainText('did you mean `alpha`?');
  await expect(control.locator('mark')).toHaveText('alhpa');
  await expect(box).toHaveValue('2πx + alhpa*x');
  expect([await explorer.metrics(), await explorer.traces(), await explorer.query()]).toEqual([metrics, traces, query]);

  const { height } = await box.boundingBox();
  await box.fill(`2πx${' + alpha*x'.repeat(12)}`);
  expect((await box.boundingBox()).height).toBeGreaterThan(2 * height);
  await box.blur();
  await expect.poll(() => explorer.metrics()).not.toEqual(metrics);
  await explorer.settles();
  expect((await explorer.query()).alpha).toBe('0.3');
});

test('a broken formula in a link is unfolded and marked, and stays text', async ({ explorer, page }) => {
  await explorer.open(
    `source-landweber?enlarge=reconstruction&alpha=0.3&source=${encodeURIComponent('x+\\href{a}{<b>b</b>}')}`,
    'error',
  );
  await expect(page.locator('[data-param="source"] mark')).toContainText('\\');
  await expect(page.locator('[data-param="source"] :is(a, b)')).toHaveCount(0);
  await explorer.type('source', 'x(1-x)');
  await explorer.settles();
  expect(await explorer.query()).toMatchObject({ alpha: '0.3', source: 'x(1-x)' });
});
