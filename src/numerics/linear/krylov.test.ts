import { describe, expect, it } from 'vitest';
import { complexArray } from '../complex';
import { Random } from '../random';
import { difference, norm } from '../vector';
import { cocg } from './cocg';
import { factorComplexLu } from './complex-lu';
import { complexHalves } from './complex-matrix';
import { gmres } from './gmres';
import { factorLu } from './lu';
import { tabulateMatrix } from './matrix';
import {
  complexDistance,
  distance,
  forRandomSizes,
  plainComplexProduct,
  plainProduct,
  randomComplex,
} from './test-support';

const limits = { tolerance: 1e-13, maxIterations: 200 };

describe('COCG', () => {
  function problem(random, n) {
    const noise = random.normals(n * n);
    const re = tabulateMatrix(n, n, (i, j) => (i === j ? i + 1 : 0)).data;
    const im = tabulateMatrix(n, n, (i, j) => (noise[i * n + j] + noise[j * n + i]) / 4).data;
    const [matrix, solution] = [{ rows: n, columns: n, re, im }, randomComplex(random, n, 1)];
    const apply = (x, out) => {
      const product = plainComplexProduct(matrix, x);
      out.re.set(product.re);
      out.im.set(product.im);
    };
    return { matrix, solution, system: { ...limits, apply }, b: plainComplexProduct(matrix, solution) };
  }

  it('solves from any guess, and in one step with the exact preconditioner', () => {
    forRandomSizes(25, (random, n) => {
      const { matrix, solution, system, b } = problem(random, n);
      const [plain, preconditioned] = [randomComplex(random, n, 1), complexArray(n)];
      expect(cocg(system, b, plain).converged).toBe(true);
      expect(cocg({ ...system, precondition: factorComplexLu(matrix).solve }, b, preconditioned).iterations).toBe(1);
      for (const x of [plain, preconditioned]) expect(complexDistance(x, solution)).toBeLessThan(1e-10);
      expect(cocg(system, b, solution).iterations).toBe(0);
    });
  });

  it('handles its cap, a zero right side and a singular matrix', () => {
    const { solution, system, b } = problem(new Random(1), 20);
    expect(cocg({ ...system, maxIterations: 3 }, b, complexArray(20))).toMatchObject({
      converged: false,
      iterations: 3,
    });
    expect(cocg(system, complexArray(20), solution).converged).toBe(true);
    expect(cocg({ ...limits, apply: (_, out) => out.re.fill(0) }, b, solution).converged).toBe(false);
    expect(complexDistance(solution, complexArray(20))).toBe(0);
  });
});

describe('GMRES', () => {
  function problem(random, n) {
    const matrix = tabulateMatrix(n, n, (i, j) => random.normal() + (i === j ? 5 + i : 0));
    const solution = random.normals(n);
    const apply = (x, out) => out.set(plainProduct(matrix, x));
    return { matrix, solution, system: { ...limits, apply }, b: plainProduct(matrix, solution) };
  }

  it('needs at most n steps, and one with the exact preconditioner', () => {
    forRandomSizes(25, (random, n) => {
      const { matrix, solution, system, b } = problem(random, n);
      const x = random.normals(n);
      expect(gmres(system, b, x).iterations).toBeLessThanOrEqual(n);
      expect(gmres({ ...system, precondition: factorLu(matrix).solve }, b, b).iterations).toBe(1);
      for (const result of [x, b]) expect(distance(result, solution)).toBeLessThan(1e-10);
    });
  });

  it('reports the true residual when cut short, whatever the preconditioner', () => {
    const { matrix, system, b } = problem(new Random(2), 30);
    const precondition = (r, out) => out.set(r.map((value, i) => value / (1 + i)));
    const x = new Float64Array(30);
    const outcome = gmres({ ...system, precondition, maxIterations: 4 }, b, x);
    expect(outcome).toMatchObject({ converged: false, iterations: 4 });
    expect(outcome.residual).toBeCloseTo(norm(difference(b, plainProduct(matrix, x))) / norm(b), 13);
  });

  it('solves the real-linear equation 2i z + conj(z) = 5', () => {
    const apply = (x, out) => {
      const { re, im } = complexHalves(x);
      out.set([re[0] - 2 * im[0], 2 * re[0] - im[0]]);
    };
    const z = new Float64Array(2);
    gmres({ ...limits, apply }, Float64Array.of(5, 0), z);
    expect(distance(z, [-5 / 3, -10 / 3])).toBeLessThan(1e-14);
  });

  it('handles a zero right side, a singular matrix and NaN', () => {
    const singular = { ...limits, apply: (x, out) => out.set([x[0], 0]) };
    const x = Float64Array.of(7, 7);
    expect(gmres(singular, new Float64Array(2), x).converged).toBe(true);
    expect([...x]).toEqual([0, 0]);
    const outcome = gmres(singular, Float64Array.of(3, 4), x);
    expect(outcome.converged).toBe(false);
    expect(outcome.residual).toBeCloseTo(0.8, 14);
    expect(gmres(singular, Float64Array.of(NaN, 1), x).converged).toBe(false);
  });
});
