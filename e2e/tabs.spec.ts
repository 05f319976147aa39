import { expect, test } from './support/fixtures';

test('picking a point of the L-curve takes over the parameter, and its link gives the same reconstruction', async ({
  explorer,
  elsewhere,
  page,
}) => {
  await explorer.open('integral-equation?example=ex2&tab=parameter');
  const before = await explorer.traces('reconstruction');
  await expect(explorer.graph('l-curve').locator('.scatterlayer path').first()).toBeAttached();
  const { width, height } = await explorer.graph('l-curve').boundingBox();
  await explorer.graph('l-curve').click({ position: { x: 0.7 * width, y: 0.6 * height } });
  await expect.poll(() => explorer.query()).toMatchObject({ rule: 'manual', reg: expect.any(String) });
  await explorer.settles();
  const { reg } = await explorer.query();
  expect(Number(reg)).toBeGreaterThan(0.1);
  expect((await explorer.metrics()).regParam).toBe(Number(reg));
  const after = await explorer.traces('reconstruction');
  expect(after).not.toEqual(before);

  const other = await elsewhere();
  await other.open(page.url());
  expect(await other.traces('reconstruction')).toEqual(after);
});

test('a row adopts its rule, taking over starts from its choice, and the contest fills in', async ({ explorer }) => {
  await explorer.open('source-landweber?example=ex2&tab=parameter');
  await explorer
    .figure('rules')
    .getByRole('button', { name: /Best possible/ })
    .click();
  await explorer.settles();
  const { regParam } = await explorer.metrics();
  await explorer.choose('rule', 'manual');
  expect(await explorer.query()).toMatchObject({ rule: 'manual', reg: String(regParam) });
  await expect(explorer.figure('contest')).toContainText('in 200 draws');
  await expect(explorer.figure('rate')).toContainText(/slope \d/);
});

test('Convergence shows the observed orders, and Sweep plots any metric', async ({ explorer, page }) => {
  await explorer.open('caputo-ode');
  await explorer.tab('Convergence');
  await expect(explorer.figure('convergence')).toContainText('Quadratic: order 2.40, expected 2.40');
  await explorer.tab('Sweep');
  await page.getByRole('combobox', { name: 'Plot' }).selectOption('order');
  await explorer.settles();
  const [{ x, y }] = await explorer.traces('sweep');
  expect(y.at(-1)).toBeCloseTo(3 - x.at(-1), 1);
});

test('Paper check shows the rows that differ, and a row opens its run', async ({ explorer, page }) => {
  await explorer.open('caputo-ode?tab=paper');
  const row = page
    .getByRole('row')
    .filter({ hasText: /Differs\..*/ })
    .first();
  await row.getByRole('button').click();
  await expect(page.getByRole('tab', { name: 'Explore' })).toHaveAttribute('aria-selected', 'true');
  expect(await explorer.query()).toHaveProperty('alpha');
});
