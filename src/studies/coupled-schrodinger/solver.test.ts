import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { run } from '../../engine/run';
import { study } from './definition';
import { solve } from './solver';
import { rieszStiffness } from './stiffness';

const solved = (example, set = {}) => run({ study, solve }, { example, set });
const hundredths = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((value) => value / 100);

describe('the stiffness matrix', () => {
  it.each([
    [1.5, [1.24637321, -0.46939226, -0.09891272, -0.02316308]],
    [2, [2, -1, 0, 0]],
  ])('has the known entries at order %f', (beta, entries) => {
    rieszStiffness(beta, 4).forEach((entry, k) => expect(entry).toBeCloseTo(entries[k], 7));
  });

  it('tends to the kernel −1/(πk²) far from the diagonal as the order tends to 1', () => {
    const column = rieszStiffness(1 + 1e-12, 4096);
    expect(column[0]).toBeCloseTo((4 * Math.LN2) / Math.PI, 10);
    expect(column[4095] * Math.PI * 4095 ** 2).toBeCloseTo(-1, 6);
  });
});

describe('coupled-schrodinger', () => {
  it('conserves the mass of each wave, whatever the order, the coupling and the step', () => {
    const scene = fc.record({
      beta: fc.oneof(fc.constant(2), hundredths(1.25, 2)),
      kappa: hundredths(0.25, 2),
      lambda: hundredths(-4, 4),
      rho: hundredths(-1, 3),
      nx: fc.integer({ min: 4, max: 150 }),
      nt: fc.integer({ min: 1, max: 40 }),
    });
    const data = { xMin: -6, xMax: 5, initial: 'sech(x)*exp(2*i*x)', initialV: 'i*exp(-(x-1)^2)' };
    const property = fc.property(scene, (set) => {
      expect(solved('custom', { ...data, ...set }).metrics.massDrift).toBeLessThan(1e-11);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('conserves mass over the longest run', () => {
    expect(solved('ex2', { nx: 16, nt: 20000, T: 1000 }).metrics.massDrift).toBeLessThan(1e-10);
  });

  it('gives the same by mirroring u as by solving for v', () => {
    const set = { nx: 101, c: 1, x0: 2, T: 2 };
    const mirrored = solved('ex2', set).metrics;
    const both = solved('ex2', { ...set, sourceV: '1e-300*t' }).metrics;
    for (const name of ['centre', 'peakV', 'probeRe']) expect(mirrored[name]).toBeCloseTo(both[name], 9);
  });

  it('meets the direct solver as the order tends to 2, with either preconditioner', () => {
    for (const nt of [5, 50]) {
      const probe = (beta) => solved('ex1', { beta, nt }).metrics.probeRe;
      expect(probe(2 - 1e-10)).toBeCloseTo(probe(2), 8);
    }
  });

  it.each([
    ['ex1', { kappa: 0.5, lambda: 1, x0: 2 }],
    ['ex2', { beta: 2, rho: 0, c: 1, T: 2 }],
  ])('converges at second order to the solitons of %s', (example, set) => {
    const error = (nx) => solved(example, { ...set, nx, nt: nx / 4 }).metrics.errorL2;
    expect(Math.log2(error(400) / error(800))).toBeCloseTo(2, 1);
  });

  it('has no errors where the solitons are not exact', () => {
    for (const set of [{ beta: 1.9 }, { lambda: 1 }, { initialV: 'sech(x)' }]) {
      expect(solved('ex1', set).metrics.errorL2).toBeUndefined();
    }
  });

  it('grows a wave from nothing under a source', () => {
    const source = 'sin(x)*(i-t+2*t^3*sin(x)^2)';
    const set = { beta: 2, xMin: 0, xMax: Math.PI, initial: '0', source, exact: 't*sin(x)' };
    const result = solved('custom', set);
    expect(result.metrics.errorMax).toBeLessThan(2e-4);
    expect(result.metrics.massDrift).toBe(0);
    expect(result.warnings()).toEqual([]);
  });

  it('takes a soliton far outside the box as zero', () => {
    const result = solved('ex1', { beta: 1.5, x0: 500 });
    expect(result.metrics.mass).toBe(0);
    expect(result.warnings().join()).toMatch(/taken as zero/);
  });

  it('warns of a long step and of a soliton that reaches a wall', () => {
    expect(solved('ex1').warnings()).toEqual([]);
    expect(solved('ex2').warnings().join()).toMatch(/step is too long/);
    expect(solved('ex2', { nt: 160 }).warnings()).toEqual([]);
    expect(solved('ex1', { T: 10, nt: 400 }).warnings().join()).toMatch(/walls/);
  });

  it.each([
    ['ex2', { nt: 4, kappa: 0.1, lambda: 50, rho: 3, nx: 1000 }, /stops at t = .*more time steps/],
    ['custom', { initial: '1e200*sech(x)' }, /stops at t = 0: .*overflowed/],
  ])('stops and says why on %s %o', (example, set, message) => {
    const result = solved(example, set);
    expect(result.warnings().join()).toMatch(message);
    expect(result.metrics).toEqual({});
    expect(result.figures()).not.toEqual([]);
  });
});
