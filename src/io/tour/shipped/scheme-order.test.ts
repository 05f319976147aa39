import { expect, test } from 'vitest';
import { logLogSlope } from '../../../numerics/statistics';
import { sceneOf, series } from './test-support';

const scene = (title) => sceneOf('scheme-order', title);

/** The p with which a curve starts like t^p. */
function startingPower({ x, y }, from = 0) {
  return logLogSlope(
    x.slice(1, 3),
    y.slice(1, 3).map((value) => Math.abs(value - from)),
  );
}

test('two runs give an order', async () => {
  const { solve, says } = await scene('Stepping with memory');
  const [coarse, fine] = [solve().metrics.errorMax, solve({ nt: 16 }).metrics.errorMax];
  says('\\alpha=#$.', solve().values.alpha);
  says('With # steps the largest error is #. What will it be with #? #.', solve().values.nt, coarse, 16, fine);
  expect(Math.floor(Math.log2(coarse / fine))).toBe(1);
  const measured = await scene('Measuring an order');
  const order = (nt) => measured.solve({ nt }).metrics.order;
  measured.says('2-\\alpha=#', 2 - measured.solve().values.alpha);
  measured.says('observe # with # steps and # with #', order(8), 8, order(128), 128);
});

test('a smooth solution keeps the promises', async () => {
  const { solve, orders, says } = await scene('Three schemes, three promises');
  const [level, later] = [orders(), orders({ alpha: 0.9 })];
  says('At $\\alpha=#$', solve().values.alpha);
  says('word: #, # and #', level.Quadratic, level.L1, level.Adams);
  says('\\alpha=#$? Adams, with order # against #', 0.9, later.Adams, later.L1);
  const swept = await scene('The order depends on the order');
  const order = (method, alpha) => swept.solve({ method, alpha }).metrics.order;
  expect(order('l1', 0.99)).toBeCloseTo(1, 1);
  expect(order('adams', 0.9)).toBeGreaterThan(order('adams', 0.3) + 0.3);
});

test('relaxation breaks them', async () => {
  const rough = await scene('A problem that nobody arranged');
  const broken = await scene('The promises are broken');
  const { Quadratic, L1, Adams } = broken.orders();
  const { alpha } = rough.solve().values;
  const errors = series(rough.solve().figures(), 'error', 'Error').y;
  expect(Math.max(...errors)).toBe(errors[0]);
  expect(startingPower(series(rough.solve().figures(), 'solution', 'Exact'), 1)).toBeCloseTo(alpha, 2);
  rough.says('promised order #, and the quadratic scheme #', 2 - alpha, 3 - alpha);
  for (const order of [Quadratic, L1]) rough.says('Both give about #', order);
  broken.says('achieves # and L1 #', Quadratic, L1);
  broken.says('Adams, at #', Adams);
  broken.says('At order #, how', Math.log(10) / Math.log(100));
  broken.says('At order # it would be # times', 2.5, 10 ** (1 / 2.5));
  const last = await scene('Before you quote an order');
  const { values } = last.solve();
  last.says('$\\alpha=#$, a promise of # delivers #', values.alpha, 3 - values.alpha, last.orders().Quadratic);
});

test('the final error is of first order', async () => {
  const { solve, says } = await scene('It matters where you look');
  const order = Math.log2(solve({ nt: 1024 }).metrics.errorEnd / solve({ nt: 2048 }).metrics.errorEnd);
  says('the order is #', order);
  expect(solve().metrics.order).toBeLessThan(0.5);
  expect(order).toBeCloseTo(1, 1);
});

test('the sine is rough for Adams alone', async () => {
  const sine = await scene('Smooth, but for whom?');
  const { alpha } = sine.solve().values;
  sine.says('Here $\\alpha=#', alpha);
  expect(startingPower(series(sine.solve().figures(), 'derivative', 'f'))).toBeCloseTo(1 - alpha, 2);
  const { solve, orders, says } = await scene('Each scheme has its own condition');
  const { Quadratic, L1, Adams } = orders();
  says('full # and #. Adams manages #', Quadratic, L1, Adams);
  says('would be #', 1 + solve().values.alpha);
});

test('an instability passes for a high order', async () => {
  const { solve, says } = await scene('Too good to be true');
  const { values, metrics } = solve();
  says('=-#u$. With # steps, Adams reports an observed order of #', values.c, values.nt, metrics.order);
  says('run with # steps', values.nt / 2);
  expect(solve({ nt: values.nt / 2 }).warnings()).toEqual([expect.stringContaining('unstable')]);
});
