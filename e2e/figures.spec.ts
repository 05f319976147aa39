import { launchOptions } from '../scripts/browser.js';
import { Explorer } from './support/explorer';
import { expect, test } from './support/fixtures';

const eyeOf = (explorer) =>
  explorer
    .graph()
    .evaluate(({ _fullLayout }) =>
      Object.values(_fullLayout.scene._scene.getCamera().eye).map((value) => Number(value.toFixed(2)) + 0),
    );

async function dragAcross(explorer, from, to) {
  const { x, y, width, height } = await explorer.graph().boundingBox();
  const { mouse } = explorer.page;
  await mouse.move(x + from[0] * width, y + from[1] * height);
  await mouse.down();
  await mouse.move(x + to[0] * width, y + to[1] * height, { steps: 4 });
  await mouse.up();
}

/** Counts the WebGL contexts that are alive. Pixels do not matter to that, and in software they take minutes to fill. */
const countContexts = () => {
  for (const call of ['drawArrays', 'drawElements', 'clear']) WebGLRenderingContext.prototype[call] = () => {};
  const { getContext } = HTMLCanvasElement.prototype;
  const contexts = new Set();
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    const context = getContext.call(this, kind, ...rest);
    if (context && kind.includes('webgl')) contexts.add(context);
    return context;
  };
  window.contexts = () => ({
    made: contexts.size,
    alive: [...contexts].filter((context) => !context.isContextLost()).length,
  });
};

test('a surface keeps its camera through a slider, the zoom tool and the link', async ({
  explorer,
  elsewhere,
  page,
}) => {
  await explorer.open('anomalous-diffusion');
  const start = await eyeOf(explorer);
  await dragAcross(explorer, [0.5, 0.5], [0.6, 0.5]);
  await expect.poll(() => page.url()).toContain('.camera=');
  const turned = await eyeOf(explorer);
  expect(turned).not.toEqual(start);
  await explorer.drag('alpha', [0.5, 0.7]);
  await explorer
    .figure()
    .getByRole('button', { name: /^Drag tool/ })
    .click();
  await expect.poll(() => explorer.graph().evaluate(({ layout }) => layout.scene.dragmode)).toBe('zoom');
  expect(await eyeOf(explorer)).toEqual(turned);
  const other = await elsewhere();
  await other.open(page.url());
  expect(await eyeOf(other)).toEqual(turned);

  await explorer.figure().getByRole('button', { name: 'Reset the view' }).click();
  await expect.poll(() => eyeOf(explorer)).toEqual(start);
  await explorer.figure().getByRole('img').press('ArrowLeft');
  await expect.poll(() => eyeOf(explorer)).not.toEqual(start);
});

test('a zoom survives an update', async ({ explorer }) => {
  await explorer.open('caputo-ode');
  const range = () =>
    explorer.graph().evaluate(({ _fullLayout }) => _fullLayout.xaxis.range.map((end) => end.toFixed(3)));
  await dragAcross(explorer, [0.4, 0.3], [0.7, 0.7]);
  await expect.poll(() => explorer.page.url()).toContain('.xRange=');
  const zoomed = await range();
  expect(Number(zoomed[0])).toBeGreaterThan(0.2);
  await explorer.type('alpha', '0.3');
  await explorer.settles();
  expect(await range()).toEqual(zoomed);
});

test('thirty changes of study leave one WebGL context, and a lost one is recovered', async ({ explorer, page }) => {
  await page.addInitScript(countContexts);
  for (let change = 1; change <= 30; change++)
    await explorer.open(change % 2 === 0 ? 'anomalous-diffusion' : 'caputo-ode');
  const { made, alive } = await page.evaluate(() => window.contexts());
  expect([made > 15, alive]).toEqual([true, 1]);
  // The loss comes at rest: in the middle of a frame, Plotly logs an error of its own before the page recovers.
  await page.evaluate(() => new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 500)));
  await explorer
    .graph()
    .locator('canvas')
    .evaluate((canvas) => canvas.getContext('webgl').getExtension('WEBGL_lose_context').loseContext());
  await expect.poll(() => page.evaluate(() => window.contexts())).toEqual({ made: made + 1, alive: 1 });
});

test('a surface redrawn 500 times keeps its one context', async ({ explorer, page }) => {
  test.slow();
  await page.addInitScript(countContexts);
  await page.setViewportSize({ width: 360, height: 500 });
  await explorer.open('anomalous-diffusion?enlarge=surface&modes=8');
  const before = await page.evaluate(() => window.contexts());
  await page.evaluate(async () => {
    const slider = document.querySelector('[data-param="alpha"] input[type="range"]');
    const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    const graph = document.querySelector('.main-figure .js-plotly-plot');
    for (let move = 0; move < 500; move++) {
      set.call(slider, 0.3 + 0.01 * (move % 20));
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise((resolve) => graph.once('plotly_react', resolve));
    }
  });
  expect(await page.evaluate(() => window.contexts())).toEqual(before);
  expect(before.alive).toBe(1);
});

test('without WebGL and without storage, a field is a heat map and all else works', async ({ playwright, site }) => {
  const browser = await playwright.chromium.launch(launchOptions('--disable-3d-apis'));
  const explorer = new Explorer(await browser.newPage(), site);
  await explorer.page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('blocked', 'SecurityError');
      },
    }),
  );
  await explorer.open('anomalous-diffusion');
  expect((await explorer.traces())[0].type).toBe('heatmap');
  await explorer.page.getByRole('button', { name: /dark theme/ }).click();
  await expect(explorer.page.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect(explorer.errors).toEqual([]);
  await browser.close();
});

test('a complex field shows each part, plays in time, and reads as a table', async ({ explorer }) => {
  await explorer.open('time-schrodinger');
  const figure = explorer.figure();
  const parts = {};
  for (const part of ['real', 'imaginary', 'modulus', 'phase']) {
    await figure.getByRole('combobox').selectOption(part);
    await expect.poll(async () => Object.values(parts).includes((await explorer.traces())[0].z[9][5])).toBe(false);
    parts[part] = (await explorer.traces())[0].z[9][5];
  }
  expect(Math.sign(parts.phase)).toBe(Math.sign(parts.imaginary));
  expect(parts.modulus).toBeGreaterThan(Math.abs(parts.real));
  await figure.getByRole('button', { name: /^Play/ }).click();
  await expect.poll(() => explorer.page.url()).toMatch(/\.frame=[3-9]/);
  await figure.getByRole('button', { name: /^Pause/ }).click();
  await figure.getByRole('button', { name: 'Read as a table' }).click();
  await expect(figure.getByRole('columnheader')).toHaveCount(4);
});
