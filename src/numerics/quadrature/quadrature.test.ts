import { describe, expect, it } from 'vitest';
import { distance, forRandomSizes } from '../linear/test-support';
import { legendreValues } from '../polynomials/legendre';
import { clenshawCurtis } from './clenshaw-curtis';
import { gaussLegendre, gaussLobatto, gaussRadau } from './gauss';
import { compositeGauss, dyadicBreakpoints, gradedGauss, trapezoidWeights } from './panels';
import { integrate } from './rule';

describe.each([
  ['Gauss', gaussLegendre, 1, (n) => 2 * n - 1],
  ['Lobatto', gaussLobatto, 2, (n) => 2 * n - 3],
  ['Radau', gaussRadau, 1, (n) => 2 * n - 2],
  ['Clenshaw-Curtis', clenshawCurtis, 2, (n) => n - 1],
])('%s', (_, rule, least, exactDegree) => {
  it('integrates every Legendre polynomial up to its degree, on ascending nodes', () => {
    for (const count of [...Array.from({ length: 70 }, (_, k) => least + k), 501]) {
      const { nodes, weights } = rule(count);
      const moments = new Float64Array(exactDegree(count) + 1);
      nodes.forEach((z, i) => legendreValues(z, moments.length - 1).forEach((p, k) => (moments[k] += weights[i] * p)));
      expect(
        distance(
          moments,
          moments.map((_, k) => (k ? 0 : 2)),
        ),
      ).toBeLessThan(2e-14);
      expect(nodes).toEqual(nodes.toSorted());
    }
  });

  it('moves to any interval', () => {
    forRandomSizes(30, (random, extra) => {
      const [start, end] = random.normals(2).sort();
      expect(integrate(rule(20 + extra, start, end), Math.cos)).toBeCloseTo(Math.sin(end) - Math.sin(start), 13);
    });
  });

  it('refuses a count that makes no rule', () => {
    for (const count of [least - 1, 2.5, NaN]) expect(() => rule(count)).toThrow('whole number of nodes');
  });
});

it('matches 60-digit nodes and weights among 3000, the smallest weight included', () => {
  const { nodes, weights } = gaussLegendre(3000);
  expect(distance([nodes[0], nodes[700]], [-0.9999996788189803, -0.7427009415377379])).toBeLessThan(3e-16);
  expect(distance([weights[0] / 8.242541710761209e-7, weights[700] / 0.0007011109654204293], [1, 1])).toBeLessThan(
    5e-14,
  );
});

it('puts end nodes exactly on the ends', () => {
  const { nodes } = gaussLobatto(5, 0.1, 0.7);
  expect([nodes[0], nodes[4], gaussRadau(4, 0.1, 0.7).nodes[0]]).toEqual([0.1, 0.7, 0.1]);
});

it('does not let a caller spoil the cache', () => {
  gaussLegendre(2).nodes.fill(0);
  expect(gaussLegendre(2).nodes[1]).toBeCloseTo(1 / Math.sqrt(3), 15);
});

it('resolves kinks, layers and power singularities with panels and grading', () => {
  expect(integrate(compositeGauss(1, [-1, 0, 3]), Math.abs)).toBeCloseTo(5, 14);
  expect([...dyadicBreakpoints(1, 9, 3)]).toEqual([1, 3, 5, 9]);
  const graded = compositeGauss(12, dyadicBreakpoints(0, 1, 40));
  expect(integrate(graded, (x) => Math.sqrt(x) + 1e4 * Math.exp(-1e4 * x))).toBeCloseTo(5 / 3, 12);
  expect(integrate(gradedGauss(16, 0, 2, 10), (x) => x ** -0.9)).toBeCloseTo(10 * 2 ** 0.1, 12);
  expect(integrate(gradedGauss(5, 1, 3, 3), (x) => x * x)).toBeCloseTo(26 / 3, 13);
});

it('gives trapezoid weights on uneven nodes', () => {
  expect([...trapezoidWeights([0, 1, 4])]).toEqual([0.5, 2, 1.5]);
  expect([...trapezoidWeights([3])]).toEqual([0]);
});
