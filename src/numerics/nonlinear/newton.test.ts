import { describe, expect, it, vi } from 'vitest';
import { gmres } from '../linear/gmres';
import { factorLu } from '../linear/lu';
import { matrixFromRows, tabulateMatrix } from '../linear/matrix';
import { multiplyVector } from '../linear/products';
import { distance, forRandomSizes } from '../linear/test-support';
import { solveImplicitScalar, solveImplicitSystem } from './implicit-step';
import { newton } from './newton';
import { smallStep } from './step-tests';

const options = { maxIterations: 30, isSettled: smallStep(1e-12, 1) };
const backtracking = { halvings: 8, decrease: 0.1 };
const scalar = (f, slope) => ({
  residual: (x, out) => out.fill(f(x[0])),
  linearise: vi.fn((x) => factorLu(matrixFromRows([[slope(x[0])]]))),
});
const squareRoot = (square) =>
  scalar(
    (x) => x * x - square,
    (x) => 2 * x,
  );

describe('newton', () => {
  it('converges quadratically', () => {
    const x = Float64Array.of(1);
    expect(newton(squareRoot(2), x, { ...options, backtracking }).description).toMatch(/^converged in [56] steps$/);
    expect(x[0]).toBeCloseTo(Math.SQRT2, 15);
  });

  it('solves random monotone systems with exact and with inexact linear solves', () => {
    forRandomSizes(12, (random, n) => {
      const root = random.normals(n);
      const image = (x) => x.map((value, i) => 3 * value + value ** 3 - (x[i - 1] ?? 0));
      const jacobian = (x) => tabulateMatrix(n, n, (i, j) => (i === j ? 3 + 3 * x[i] ** 2 : -Number(j === i - 1)));
      const target = image(root);
      const residual = (x, out) => out.set(image(x).map((value, i) => value - target[i]));
      const inexact = (matrix) => ({
        solve: (b, out) =>
          gmres({ apply: (v, w) => multiplyVector(matrix, v, w), tolerance: 1e-2, maxIterations: n }, b, out),
      });
      for (const factor of [factorLu, inexact]) {
        const x = new Float64Array(n);
        const problem = { residual, linearise: (point) => factor(jacobian(point)) };
        expect(newton(problem, x, { maxIterations: 40, residualTolerance: 1e-12, backtracking }).converged).toBe(true);
        expect(distance(x, root)).toBeLessThan(1e-12);
      }
    });
  });

  it.each([
    ['overshoots', scalar(Math.atan, (x) => 1 / (1 + x * x))],
    ['leaves the domain', scalar(Math.log, (x) => 1 / x)],
  ])('needs backtracking where the full step %s', (_, problem) => {
    expect(newton(problem, Float64Array.of(5), options).converged).toBe(false);
    const outcome = newton(problem, Float64Array.of(5), { ...options, backtracking });
    expect(outcome.converged).toBe(true);
    expect(outcome.residualNorm).toBeLessThan(1e-15);
  });

  it('carries a Jacobian across steps and runs', () => {
    const [first, second, x] = [squareRoot(2), squareRoot(2.01), Float64Array.of(1.4)];
    const earlier = newton(first, x, { ...options, reuse: { contraction: 0.5 } }).linearisation;
    newton(second, x, { ...options, reuse: { contraction: 0.5, earlier } });
    expect([first, second].map((problem) => problem.linearise.mock.calls.length)).toEqual([1, 0]);
    expect(x[0]).toBeCloseTo(Math.sqrt(2.01), 12);
  });

  it.each([0.5, Infinity])('replaces an old Jacobian that points uphill (contraction %s)', (contraction) => {
    const x = Float64Array.of(1.4);
    const reuse = { contraction, earlier: factorLu(matrixFromRows([[-1]])) };
    expect(newton(squareRoot(2), x, { ...options, reuse }).converged).toBe(true);
    expect(x[0]).toBeCloseTo(Math.SQRT2, 12);
  });

  it('says why it failed', () => {
    const run = (square, start, more = {}) =>
      newton(squareRoot(square), Float64Array.of(start), { ...options, ...more });
    expect(run(-1, 0.3).description).toBe('did not converge in 30 steps');
    expect(run(-1, 0.3, { backtracking }).status).toBe('stalled');
    expect(run(-1, 1).description).toBe('met a singular linear system after 1 step');
    expect(run(NaN, 1).status).toBe('notFinite');
    expect(run(0, 0)).toMatchObject({ converged: true, iterations: 0 });
  });

  it('lets other errors through', () => {
    const problem = { ...squareRoot(2), linearise: () => factorLu(matrixFromRows([[1, 2]])) };
    expect(() => newton(problem, Float64Array.of(1), options)).toThrow('square');
  });
});

describe('implicit steps', () => {
  it('solves scalar equations on which fixed-point iteration diverges', () => {
    forRandomSizes(50, (random, weight) => {
      const root = 3 * random.normal();
      const u = solveImplicitScalar((v) => -(v ** 3), weight, root + weight * root ** 3, 0.5 * root, 1e-13);
      expect(u).toBeCloseTo(root, 12);
    });
  });

  it('treats huge values as results', () => {
    expect(solveImplicitScalar((u) => -u, 1, 2e39, 0, 1e-13) / 1e39).toBeCloseTo(1, 12);
    const u = new Float64Array(1);
    expect(solveImplicitSystem({ known: [2e39], f: (v, out) => out.fill(-v[0]) }, u, 1e-13).converged).toBe(true);
    expect(u[0] / 1e39).toBeCloseTo(1, 12);
  });

  it('gives NaN where there is no solution', () => {
    for (const f of [(u) => u * u, (u) => u, () => NaN]) expect(solveImplicitScalar(f, 1, 1, 0.3, 1e-13)).toBeNaN();
  });

  it('solves a coupled pair with a linear part', () => {
    const linear = matrixFromRows([
      [5, 1],
      [-1, 4],
    ]);
    const f = ([a, b], out) => out.set([-a * b, -(b ** 2)]);
    const u = new Float64Array(2);
    const outcome = solveImplicitSystem({ linear, known: [9, 11], f }, u, 1e-13);
    expect(distance(u, [1, 2])).toBeLessThan(1e-14);
    expect(outcome.iterations).toBeLessThan(8);
  });
});
