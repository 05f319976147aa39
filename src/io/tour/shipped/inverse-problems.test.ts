import { expect, test } from 'vitest';
import { logLogSlope } from '../../../numerics/statistics';
import { curves, sceneOf, series } from './test-support';

const scene = (title) => sceneOf('inverse-problems', title);
const percent = (run) => 100 * run.metrics.errorRel;

test('the naive inversion', async () => {
  const first = await scene('An effect hides its cause');
  first.says('#% noise', 100 * first.solve().values.noise);
  const { solve, says } = await scene('With perfect data, just divide');
  says('an error of #%', percent(solve()));
  says('Put the #% of noise back', 1);
  says('About #%', percent(solve({ noise: 0.01 })));
  const useless = await scene('A perfect fit, a useless answer');
  expect(useless.solve().metrics.residual).toBeLessThan(1e-15);
  expect(Math.min(...[1, 2, 3].map((seed) => percent(useless.solve({ seed }))))).toBeGreaterThan(100);
});

test('the Picard plot', async () => {
  const { solve, says } = await scene('Where the noise gets in');
  const figures = solve().workbench();
  const sigma = series(figures, 'picard', 'σ').y;
  const floor = curves(figures, 'picard').guides[0].at;
  expect(sigma[0] / sigma.at(-1)).toBeGreaterThan(1000);
  says('of the # modes', sigma.length);
  says(
    'About #, those above',
    series(figures, 'picard', 'Data').y.findIndex((size) => size < floor),
  );
  says('down to #, and the error falls to #%', 7, percent(solve({ reg: 7 })));
});

test('bias against noise', async () => {
  const { solve, says } = await scene('Bias against noise');
  says('With # the tent is blurred, and the error of #%', solve().values.reg, percent(solve()));
  says('With # it is #%', 20, percent(solve({ reg: 20 })));
  const share = (label, reg) => {
    const { x, y } = series(solve().workbench(), 'error-curve', label);
    return y[x.indexOf(reg)] / solve({ reg }).metrics.errorRel;
  };
  expect(Math.min(share('Bias', 3), share('Propagated noise', 20))).toBeGreaterThan(0.95);
});

test('Tikhonov and Landweber', async () => {
  const filter = await scene('A gentler filter');
  const best = filter.solve({ rule: 'best' });
  filter.says('floor at #%', percent(best));
  expect(filter.solve().values.reg).toBeGreaterThan(10 * best.metrics.regParam);
  const { solve, says } = await scene('Stopping early regularises too');
  says('After # steps the error is #%', solve().values.reg, percent(solve()));
  says('About #%', percent(solve({ reg: 1e6 })));
});

test('the discrepancy principle', async () => {
  const sound = await scene('Fit no closer than the noise');
  const best = sound.solve({ rule: 'best' });
  sound.says('error is #%, against the best possible #%', percent(sound.solve()), percent(best));
  const { solve, says } = await scene('If the noise is misjudged');
  const [truth, claimed] = [solve({ delta: 0 }).metrics.noiseNorm, solve().values.delta];
  says('true value is $#$, but here we claim $#$', truth, claimed);
  says('leaps to #%', percent(solve()));
  says('Type #, and the error is #%', truth ** 2 / claimed, percent(solve({ delta: 7.5e-5 })));
});

test('the L-curve', async () => {
  const { solve, says } = await scene('Without a noise level: the L-curve');
  const best = solve({ rule: 'best' });
  says('error of #% is close to the best, #%', percent(solve()), percent(best));
  const tent = await scene('One draw proves nothing');
  says('# times the best error', percent(tent.solve({ rule: 'lcurve' })) / percent(tent.solve({ rule: 'best' })));
});

test('the contest and the rate', async () => {
  const [contest, rate] = [await scene('One draw proves nothing'), await scene('What better data can buy')];
  expect(rate.solve().values).toEqual(contest.solve().values);
  const figures = [...contest.solve().survey()].at(-1);
  const ratio = (label) => series(figures, 'contest', label).x.at(-1);
  contest.says('on # draws', Number(/(\d+) draws/.exec(curves(figures, 'contest').caption)[1]));
  contest.says('within 3% of the best');
  expect(Math.max(ratio('Discrepancy principle: median'), ratio('Quasi-optimality: median'))).toBeLessThan(1.03);
  contest.says('one time in twenty its error is over 20 times');
  expect(ratio('Generalised cross-validation: 5–95%')).toBeGreaterThan(20);
  expect(ratio('Generalised cross-validation: median')).toBeLessThan(2);
  for (const { x, y } of ['Discrepancy', 'Best'].map((label) => series(figures, 'rate', label))) {
    rate.says('\\delta^{#}', logLogSlope(x, y));
  }
  const [before, after] = [rate.solve(), rate.solve({ noise: rate.solve().values.noise / 100 })].map(percent);
  rate.says('Only # times: the error falls from #% to #%', before / after, before, after);
});
