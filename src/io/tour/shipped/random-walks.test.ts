import { expect, test } from 'vitest';
import { gamma } from '../../../numerics/special/gamma';
import { mittagLeffler } from '../../../numerics/special/mittag-leffler';
import { logLogSlope } from '../../../numerics/statistics';
import { curves, sceneOf, series } from './test-support';

const scene = (title) => sceneOf('random-walks', title);

function spreadSlope(run) {
  const { x, y } = series(run.figures(), 'spread', 'Walkers');
  return logLogSlope(x, y);
}

/** The limit density over the Gaussian, at the last point where both are drawn and at the origin. */
function overGaussian(run) {
  const [limit, gaussian] = ['Limit', 'Gaussian'].map((label) => series(run.figures(), 'density', label).y);
  const [far, middle] = [gaussian.findLastIndex(Number.isFinite), (limit.length - 1) / 2];
  return { tail: limit[far] / gaussian[far], peak: limit[middle] / gaussian[middle] };
}

test('normal diffusion', async () => {
  const first = await scene('Rest, jump, repeat');
  first.says('# walkers', first.solve().values.walkers);
  expect(overGaussian(first.solve()).peak).toBeCloseTo(1, 6);
  expect(Math.sqrt(first.solve({ T: 4 }).metrics.meanSquare / first.solve().metrics.meanSquare)).toBeCloseTo(2, 6);
  const { solve, says } = await scene('The mark of normal diffusion');
  says('mean square is $#t$, a line of slope #', solve().metrics.meanSquare, spreadSlope(solve()));
  expect(spreadSlope(solve())).toBeCloseTo(1, 1);
});

test('long rests', async () => {
  const rests = await scene('Long rests');
  rests.says('\\alpha=#', rests.solve().values.alpha);
  const { solve, says } = await scene('Subdiffusion');
  says('slope has dropped to #', spreadSlope(solve()));
  says('mean square is $#t', solve().metrics.meanSquare * gamma(1.5));
  expect(overGaussian(solve()).peak).toBeGreaterThan(1.4);
});

test('the spike of walkers who have not moved', async () => {
  const { solve, says } = await scene('The equation is the limit');
  const { alpha, steps } = solve().values;
  const unmoved = mittagLeffler(alpha, 1)(-steps);
  says('#% of the crowd', 100 * unmoved);
  const spike = (run) => {
    const { x, y } = series(run.figures(), 'density', 'Walkers');
    return Math.max(...y) * (x[1] - x[0]);
  };
  expect(unmoved / spike(solve())).toBeGreaterThan(0.5);
  expect(spike(solve({ steps: 200 }))).toBeLessThan(0.6 * spike(solve()));
});

test('long jumps', async () => {
  const flights = await scene('Long jumps');
  flights.says('\\beta=#', flights.solve().values.beta);
  expect(overGaussian(flights.solve()).tail).toBeGreaterThan(100);
  const leaps = curves(flights.solve().figures(), 'paths').series.flatMap(({ y }) => [
    ...y.subarray(1).map((position, k) => Math.abs(position - y[k])),
  ]);
  expect(Math.max(...leaps)).toBeGreaterThan(3);
  const squares = [1, 2, 3, 4].map((seed) => flights.solve({ seed }).metrics.meanSquare);
  expect(Math.max(...squares)).toBeGreaterThan(3 * Math.min(...squares));
  const both = await scene('Both at once');
  const run = both.solve();
  both.says('$\\alpha=#$ and $\\beta=#$', run.values.alpha, run.values.beta);
  expect(spreadSlope(run)).toBeCloseTo(0.5, 1);
  expect(overGaussian(run).tail).toBeGreaterThan(100);
  expect(overGaussian(run).peak).toBeGreaterThan(1.3);
});

test('the Mittag-Leffler tail', async () => {
  const { solve, says } = await scene('A new exponential');
  const { alpha } = solve().values;
  says('At $t=#$, $e^{-t}$ is below #%', 10, 100 * Math.exp(-10));
  expect(Math.exp(-10)).toBeLessThan(5e-5);
  says('$\\alpha=#$? #%', alpha, 100 * solve({ zRe: -(10 ** alpha) }).metrics.probeRe);
});

test('the pulse', async () => {
  const early = await scene('Quick off the mark');
  const { values, metrics } = early.solve();
  early.says('height #', early.solve({ probeT: 0 }).metrics.probe);
  early.says('$t=#$ the peak is down to # with $\\alpha=#$', values.probeT, metrics.probe, values.alpha);
  early.says('still holds #', early.solve({ alpha: 1 }).metrics.probe);
  const late = await scene('Slow to let go');
  const [fractional, classical] = [{}, { alpha: 1 }].map((changes) => late.solve(changes).metrics.probe);
  late.says('At $t=#$', late.solve().values.probeT);
  late.says('to $#$, while the fractional one holds #', classical, fractional);
  expect(fractional / classical).toBeGreaterThan(1000);
});

test('the two ends of the last scene', async () => {
  const { solve } = await scene('Two orders, two causes');
  const figures = solve({ alpha: 1, beta: 2 }).figures();
  expect(series(figures, 'profile', 'Fractional').y).toEqual(series(figures, 'profile', 'Classical').y);
  const { probeT } = solve().values;
  const halves = [-probeT, 0, probeT].map((shift) => solve({ alpha: 2, probeX: 0.5 + shift }).metrics.probe);
  expect(halves).toEqual([0.5, 0, 0.5].map((height) => expect.closeTo(height, 3)));
});
