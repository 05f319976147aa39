import { expect, test } from 'vitest';
import { loadRunnable } from '../../studies/runnable';
import { run } from '../run';
import { convergenceFigures } from './convergence-figures';
import { checkRows, paperCheckFigures } from './paper-check';
import { sweepFigures } from './sweep';

const ode = await loadRunnable('caputo-ode');
const last = (steps) => [...steps].at(-1);

test('convergence fills in run by run, with all methods, their orders and the published points', () => {
  const steps = [...convergenceFigures(ode, { example: 'ex1', set: { alpha: 0.3 } })];
  const [{ series }, , table] = steps.at(-1);
  expect(steps.slice(0, 3).map(([, , { rows }]) => rows.length)).toEqual([1, 2, 3]);
  expect(table.rows).toHaveLength(24);
  expect(series.filter(({ unlisted }) => !unlisted).map(({ label }) => label)).toEqual([
    expect.stringMatching(/^Quadratic: order 2\.6\d, expected 2\.70$/),
    expect.stringMatching(/^L1: order 1\.6\d, expected 1\.70$/),
    expect.stringMatching(/^Adams: order 1\.3\d, expected 1\.30$/),
    'Published',
  ]);
  expect([...series.at(-1).y]).toContain(5.1545e-6);
});

test('the finest run stands in for a missing exact solution, and the caption tells', () => {
  const [figure] = last(convergenceFigures(ode, { example: 'custom', set: { f: 't-u', u0: 0, alpha: 0.5 } }));
  const { y } = figure.series.find(({ label }) => label.startsWith('L1:') && label.includes('order'));
  const coarse = run(ode, { example: 'custom', set: { f: 't-u', u0: 0, alpha: 0.5, method: 'l1', nt: 16 } }).metrics
    .probe;
  expect(figure.caption).toMatch(/no exact solution/);
  expect(y[0]).toBeCloseTo(Math.abs(coarse - 0.44403725674868044), 4);
  expect(y.at(-1)).toBeNaN();
});

test('a sweep plots what single runs give', () => {
  const [{ series }] = last(sweepFigures(ode, { example: 'ex2' }, { parameter: 'alpha', metric: 'errorMax' }));
  const { x, y } = series[0];
  expect([x[0], x.at(-1)]).toEqual([0.01, 0.99]);
  expect(y[7]).toBe(run(ode, { example: 'ex2', set: { alpha: x[7] } }).metrics.errorMax);
});

test('the paper check tells a known mismatch from a new one', () => {
  const row = { label: 'A run', example: 'ex1', metric: 'probe', rtol: 1e-3 };
  const rows = [
    { ...row, value: 1 },
    { ...row, value: 2, mismatch: 'A misprint.' },
    { ...row, value: 2 },
    { ...row, value: 1, mismatch: 'Stale.' },
  ];
  const runnable = { ...ode, study: { ...ode.study, paper: { tables: [{ basis: 'published', rows }] } } };
  expect([...checkRows(runnable)].map(({ expected }) => expected)).toEqual([true, true, false, false]);
  expect(last(paperCheckFigures(runnable))[0].rows[1].cells.slice(3)).toEqual(['−50%', 'Differs. A misprint.']);
});
