import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { run } from '../../engine/run';
import { dot } from '../../numerics/vector';
import { matrixRow } from '../../numerics/linear/matrix';
import { fourierBasis, legendreBasis } from './basis';
import { study } from './definition';
import { solve } from './solver';

const solved = (example, set = {}) => run({ study, solve }, { example, set });

describe.each([
  ['Fourier', fourierBasis],
  ['Legendre', legendreBasis],
])('the %s basis', (_, basis) => {
  it.each([2, 3, 17, 64])('is orthonormal under its rule at degree %i', (degree) => {
    const { rule, tabulate } = basis(3, degree);
    const table = tabulate(rule.nodes);
    let worst = 0;
    for (let j = 0; j < table.rows; j++) {
      const weighted = matrixRow(table, j).map((value, q) => value * rule.weights[q]);
      for (let k = 0; k <= j; k++)
        worst = Math.max(worst, Math.abs(dot(weighted, matrixRow(table, k)) - Number(j === k)));
    }
    expect(worst).toBeLessThan(1e-11);
  });
});

describe('time-schrodinger', () => {
  it('never lets the mass of a free wave pass its bound', () => {
    const scene = fc.record({
      alpha: fc.integer({ min: 1, max: 100 }).map((value) => value / 100),
      derivative: fc.constantFrom('caputo', 'rl'),
      method: fc.constantFrom('fourier', 'legendre'),
      potential: fc.constantFrom('1', 'cos(x)*sin(y)'),
      strength: fc.integer({ min: -10, max: 10 }),
      degree: fc.integer({ min: 2, max: 9 }),
      nt: fc.integer({ min: 1, max: 20 }),
    });
    const property = fc.property(scene, (set) => {
      const bound = set.derivative === 'rl' ? Math.sqrt(set.alpha) : 1;
      expect(solved('custom', set).metrics.massRatio).toBeLessThanOrEqual(bound + 1e-12);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('conserves mass in the limit of short steps at order 1', () => {
    const loss = (nt) => 1 - solved('ex3', { alpha: 1, T: 0.1, nt }).metrics.mass / (2 * Math.PI);
    expect(loss(20000)).toBeLessThan(2e-4);
    expect(loss(10000) / loss(20000)).toBeCloseTo(2, 2);
  });

  it.each([
    [
      'a source projected once and at every step',
      { source: '-exp(i*t)*sin(x)/(1+t)' },
      { source: '0-exp(i*t)*sin(x)/(1+t)' },
    ],
    ['a source that vanishes at the end', { source: '(1-t)*cos(y)' }, { source: 'cos(y)-t*cos(y)' }],
    ['a constant potential, directly and by iteration', { potential: '2' }, { potential: '2+1e-14*x' }],
  ])('gives the same for %s', (_, first, second) => {
    const [one, other] = [first, second].map((set) => solved('custom', { degree: 9, nt: 20, ...set }).metrics);
    for (const name of ['mass', 'probeRe', 'probeIm']) expect(one[name]).toBeCloseTo(other[name], 11);
  });

  it('is exact for a solution linear in time', () => {
    const source = '(t^(1-alpha)/gamma(2-alpha)+t^(-alpha)/gamma(1-alpha)+2*i*(1+t))*cos(x)';
    const set = { derivative: 'rl', alpha: 0.05, initial: 'cos(x)', source, exact: '(1+t)*cos(x)' };
    for (const nt of [7, 5000]) expect(solved('custom', { ...set, nt }).metrics.errorMax).toBeLessThan(1e-11);
  });

  it.each([1e-200, 1e200])('is linear in the initial wave, at a scale of %d', (scale) => {
    const mass = (factor) => solved('custom', { initial: `${factor}*cos(x)` }).metrics.mass / factor;
    expect(mass(scale)).toBeCloseTo(mass(1), 12);
  });

  it('leaves out what it cannot measure', () => {
    expect(solved('ex1').metrics.massRatio).toBeUndefined();
    expect(solved('ex2', { degree: 12 }).metrics.massRatio).toBeUndefined();
    expect(solved('ex1', { nt: 1 }).metrics.order).toBeUndefined();
    expect(solved('ex3', { derivative: 'rl' }).metrics.errorL2).toBeUndefined();
    expect(solved('ex3', { derivative: 'rl', alpha: 1 }).metrics.errorL2).toBeDefined();
    expect(solved('ex1', { potential: '2' }).metrics.errorL2).toBeUndefined();
  });

  it.each(study.examples.map(({ id }) => id))('has nothing to warn of in %s', (example) => {
    expect(solved(example).warnings()).toEqual([]);
  });

  it.each([
    ['ex1', { method: 'legendre' }, /exact solution does not vanish on the walls/],
    ['ex3', { method: 'legendre' }, /initial wave does not vanish on the walls/],
    ['custom', { lengthX: 3 }, /not periodic/],
    ['ex3', { derivative: 'rl' }, /shrinks to zero/],
    ['custom', { potential: '1e4*sin(x^2*y)', strength: 100, degree: 24, nt: 2 }, /stops at t = 0: .*did not converge/],
  ])('warns on %s %o', (example, set, message) => {
    const result = solved(example, set);
    expect(result.warnings().join()).toMatch(message);
    expect(result.figures()).not.toEqual([]);
  });

  it('refuses a complex potential', () => {
    expect(() => solved('custom', { potential: 'i*x' })).toThrow(/potential.*must be real/);
  });
});
