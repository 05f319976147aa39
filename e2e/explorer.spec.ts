import { expect, fracscope, test } from './support/fixtures';

test('the bare address opens a solved surface, with the controls and the equation in view', async ({
  explorer,
  page,
}) => {
  await explorer.open(explorer.site.url);
  expect((await explorer.traces())[0].type).toBe('surface');
  for (const part of [explorer.figure(), page.locator('.equation .katex'), await explorer.control('beta')])
    await expect(part).toBeInViewport({ ratio: 1 });
  expect(await explorer.metrics()).toEqual({
    probe: expect.closeTo(fracscope('run', 'anomalous-diffusion').metrics.probe, 12),
  });
});

test('a drag changes the figure as it goes, holds the axes, and makes one history entry', async ({
  explorer,
  page,
}) => {
  await explorer.open('caputo-ode?example=custom');
  const entries = () => page.evaluate(() => history.length);
  const range = () => explorer.graph().evaluate(({ layout }) => layout.yaxis.range);
  const [before, held, seen] = [await entries(), await range(), new Set()];
  await explorer.drag('alpha', [0.5, 0.35, 0.2, 0.1], async () => {
    seen.add(String((await explorer.traces()).map(({ y }) => y)));
    expect(await range()).toEqual(held);
  });
  expect(seen.size).toBe(4);
  expect(await entries()).toBe(before + 1);
  await expect.poll(range).not.toEqual(held);

  const dragged = await explorer.metrics();
  await page.goBack();
  await expect(page.getByRole('textbox', { name: 'Time order', exact: true })).toHaveValue('0.6');
  await page.goForward();
  await expect.poll(() => explorer.metrics()).toEqual(dragged);
});

test('a copied link reproduces its numbers in another browser context, and through the command', async ({
  explorer,
  elsewhere,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await explorer.open('source-landweber?example=ex2');
  await explorer.type('alpha', '1/3');
  await explorer.type('seed', '7');
  await explorer.choose('method', 'tikhonov');
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByText('Link copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const metrics = await explorer.metrics();

  const other = await elsewhere();
  await other.open(link);
  expect(await other.metrics()).toEqual(metrics);
  expect(await other.traces()).toEqual(await explorer.traces());
  const report = fracscope('run', link);
  expect(report.values).toMatchObject({ alpha: 1 / 3, seed: 7, method: 'tikhonov' });
  // Node and Chromium may round exp and log differently in the last place.
  for (const [name, value] of Object.entries(metrics)) expect(report.metrics[name] / value, name).toBeCloseTo(1, 9);
});

test('after 100 quick moves of a slider, the result is that of the final one', async ({ explorer }) => {
  await explorer.open('caputo-ode?nt=2048');
  await (await explorer.control('alpha')).getByRole('slider').evaluate(async (slider) => {
    const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    for (let move = 99; move >= 0; move--) {
      set.call(slider, 0.25 + 0.01 * (move % 50));
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await explorer.settles();
  await expect.poll(() => explorer.query()).toMatchObject({ alpha: '0.25' });
  expect((await explorer.metrics()).probe).toBeCloseTo(
    fracscope('run', '#/caputo-ode?nt=2048&alpha=0.25').metrics.probe,
    12,
  );
});

test('a long run asks first, shows progress and stops on request, leaving the solver usable', async ({
  explorer,
  page,
}) => {
  await explorer.open('random-walk?walkers=1000000&steps=1000', 'error');
  await expect(page.getByText(/asks for a long run/)).toBeVisible();
  await page.getByRole('button', { name: 'Run it' }).click();
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', /\d/);
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByText(/^Stopped/)).toBeVisible();
  await explorer.type('walkers', '200');
  await explorer.settles();
  expect(await explorer.metrics()).toHaveProperty('meanCos');
});

for (const [how, crash] of Object.entries({
  throws: () => void setTimeout(() => self.reportError(new Error('a fault planted by the test'))),
  'dies in silence': () => void setTimeout(() => self.close()),
})) {
  test(`a worker that ${how} is replaced, and the page says so`, async ({ explorer, page }) => {
    await explorer.open('caputo-ode');
    await page.workers()[0].evaluate(crash);
    await expect(page.getByRole('alert')).toContainText('crashed and has been restarted');
    await explorer.type('nt', '64');
    await explorer.settles();
    expect((await explorer.metrics()).errorMax).toBeCloseTo(5.3113e-5, 8);
    explorer.errors = explorer.errors.filter((error) => !error.includes('planted'));
  });
}

test('a mistake is explained by its control, and the rest is kept', async ({ explorer }) => {
  await explorer.open('caputo-ode?example=custom&nt=64');
  const [metrics, traces] = [await explorer.metrics(), await explorer.traces()];
  for (const [name, text, message] of [
    ['alpha', '7', 'alpha must be a number from 0.001 to 1, not 7'],
    ['alpha', 'half', 'alpha must be a number'],
    ['f', '-alhpa*u', 'did you mean `alpha`'],
  ]) {
    await explorer.type(name, text);
    await explorer.settles('error');
    await expect(await explorer.control(name)).toContainText(message);
    expect([await explorer.metrics(), await explorer.traces()]).toEqual([metrics, traces]);
  }
  await explorer.type('f', '-c*u');
  await explorer.type('alpha', '0,5');
  await explorer.settles();
  expect(await explorer.query()).toEqual({ v: '1', example: 'custom', alpha: '0.5', nt: '64' });
});

test('a faulty link opens what it can, and its text stays text', async ({ explorer, page }) => {
  await explorer.open('caputo-ode?example=ex2&alpha=7&%3Cimg%20src=x%3E&method=%3Cb%3Ebold%3C/b%3E&nt=64');
  await expect(page.getByRole('alert')).toContainText('alpha must be a number from 0.001 to 1, not 7');
  await expect(page.getByRole('alert')).toContainText('"<b>bold</b>"');
  expect(await explorer.query()).toEqual({ v: '1', example: 'ex2', nt: '64' });
});

test('the page forbids scripts made from text', async ({ explorer, page }) => {
  await explorer.open('caputo-ode');
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(policy).toContain("default-src 'self'");
  expect(policy).not.toMatch(/unsafe-eval|script-src/);
});

test('the gallery is searched, and opens a study', async ({ explorer, page }) => {
  await explorer.open('caputo-ode');
  await page.getByRole('button', { name: /^Studies/ }).click();
  await page.getByRole('searchbox').fill('source landweber');
  await page.getByRole('link', { name: /Can one snapshot reveal the source/ }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Can one snapshot reveal the source?');
  await explorer.settles();
});

test('a prompt sets the scene, and an example can be edited as an own problem', async ({ explorer, page }) => {
  await explorer.open('source-landweber?example=ex3');
  const metrics = await explorer.metrics();
  await page.getByRole('button', { name: 'Edit this example' }).click();
  await explorer.settles();
  await expect((await explorer.control('source')).getByRole('textbox')).toHaveValue(/2\/3/);
  expect(await explorer.metrics()).toEqual(metrics);
  await page.getByRole('region', { name: 'Try this' }).getByRole('button').first().click();
  await expect.poll(() => explorer.query()).toMatchObject({ example: 'ex1', rule: 'manual' });
});

test('a pinned run stays as a ghost, also through the link', async ({ explorer, elsewhere, page }) => {
  await explorer.open('caputo-ode?example=custom');
  const pinned = (await explorer.traces()).map(({ y }) => y);
  await page.getByRole('button', { name: 'Pin', exact: true }).click();
  await explorer.type('alpha', '0.3');
  await explorer.settles();
  const other = await elsewhere();
  await other.open(page.url());
  for (const reader of [explorer, other]) {
    await expect.poll(async () => (await reader.traces())[0].name).toBe('Pin 1: α = 0.6');
    expect(pinned).toContainEqual((await reader.traces())[0].y);
  }
});

test('▶ sweeps a parameter until it is paused', async ({ explorer, page }) => {
  await explorer.open('caputo-ode');
  await page.getByRole('button', { name: 'Sweep: Time order' }).click();
  await expect.poll(async () => Number((await explorer.query()).alpha)).toBeGreaterThan(0.64);
  await page.getByRole('button', { name: 'Pause the sweep: Time order' }).click();
  await explorer.settles();
  expect((await explorer.metrics()).probe).toBeCloseTo(fracscope('run', page.url()).metrics.probe, 12);
});
