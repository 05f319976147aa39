import { describe, expect, it } from 'vitest';
import { multiplyVector } from '../linear/products';
import { distance, forRandomSizes } from '../linear/test-support';
import { gaussRadau } from '../quadrature/gauss';
import { gamma } from '../special/gamma';
import { differentiationMatrix, interpolationMatrix } from './barycentric';
import { chebyshevNodes, chebyshevValues } from './chebyshev';
import { collocationMatrix } from './collocation';
import { legendreCaputo, legendreIntegrals, legendreValues, prime } from './legendre';

describe('Legendre polynomials', () => {
  it('satisfy Legendre’s equation, with P_k(1) = 1', () => {
    forRandomSizes(40, (random, k) => {
      const z = 2 * random.uniform() - 1;
      const [p, slope, bend] = [0, 1, 2].map((derivative) => legendreValues(z, k, derivative)[k]);
      expect((1 - z * z) * bend - 2 * z * slope + k * (k + 1) * p).toBeCloseTo(0, 10);
      expect(legendreValues(1, k)[k]).toBe(1);
    });
    expect([...legendreValues(0.5, 0), ...legendreValues(0.5, 0, 1)]).toEqual([1, 0]);
  });

  it.each([
    [legendreIntegrals, 0.3, 0.4, 48, 0.029216054800100175],
    [legendreIntegrals, 1.7, -0.9, 24, 3.857347356454575e-5],
    [legendreCaputo, 0.6, 0.95, 48, 1.576780650787778],
    [legendreCaputo, 1.8, -0.2, 32, 72.56058004794333],
  ])('match power sums in 90 digits (%#)', (operator, order, z, degree, expected) => {
    expect(operator(order, z, degree)[degree] / expected).toBeCloseTo(1, 12);
  });

  it('reach the classical operators at whole orders, at −1 too', () => {
    for (const order of [0, 1, 2]) expect(legendreCaputo(order, -1, 6)).toEqual(legendreValues(-1, 6, order));
    const rises = legendreValues(0.3, 6).map((p, k) => p - (-1) ** k);
    expect(distance(prime(legendreIntegrals(1, 0.3, 6)), rises)).toBeLessThan(1e-14);
  });
});

describe('Chebyshev polynomials', () => {
  it('are cos kθ, with its derivatives', () => {
    forRandomSizes(30, (random, k) => {
      const theta = 0.1 + 2.9 * random.uniform();
      const z = Math.cos(theta);
      const [t, slope, bend] = [0, 1, 2].map((derivative) => chebyshevValues(z, k, derivative)[k]);
      expect(t).toBeCloseTo(Math.cos(k * theta), 12);
      expect(slope).toBeCloseTo((k * Math.sin(k * theta)) / Math.sin(theta), 10);
      expect((1 - z * z) * bend - z * slope + k * k * t).toBeCloseTo(0, 9);
    });
  });

  it('have nodes with exact ends and middle', () => {
    expect([...chebyshevNodes(2)]).toEqual([-1, 0, 1]);
    expect(() => chebyshevNodes(0)).toThrow('at least 1');
  });
});

describe('polynomials through nodes', () => {
  it.each([
    [20, 1],
    [500, 1e-6],
    [32, 1e9],
  ])('interpolate and differentiate at degree %s, half-width %s', (degree, width) => {
    const nodes = chebyshevNodes(degree).map((z) => width * z);
    const f = (x) => Math.exp(x / width);
    const points = [-1, -0.77, 0, 1e-320, 0.3, 1].map((z) => width * z);
    expect(distance(multiplyVector(interpolationMatrix(nodes, points), nodes.map(f)), points.map(f))).toBeLessThan(
      1e-14,
    );
    const slopes = multiplyVector(differentiationMatrix(nodes), nodes.map(f)).map((slope) => width * slope);
    expect(distance(slopes, nodes.map(f))).toBeLessThan(5e-15 * degree ** 2);
  });

  it('are constant through one node, and refuse a repeated one', () => {
    expect([
      ...interpolationMatrix(Float64Array.of(2), Float64Array.of(5)).data,
      ...differentiationMatrix(Float64Array.of(2)).data,
    ]).toEqual([1, 0]);
    expect(() => interpolationMatrix(Float64Array.of(1, 1), Float64Array.of(0))).toThrow('distinct');
  });

  it('have collocation matrices that obey the power rule', () => {
    forRandomSizes(30, (random, extra) => {
      const order = 2 * random.uniform();
      const { nodes } = gaussRadau(3 + extra);
      const matrix = collocationMatrix(nodes, (z, degree) => legendreCaputo(order, z, degree));
      const expected = nodes.map((z) => (6 / gamma(4 - order)) * (1 + z) ** (3 - order));
      expect(
        distance(
          multiplyVector(
            matrix,
            nodes.map((z) => 5 + (1 + z) ** 3),
          ),
          expected,
        ),
      ).toBeLessThan(1e-9);
    });
  });
});
