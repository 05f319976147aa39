import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../engine/run';
import { gamma } from '../../numerics/special/gamma';
import { mittagLeffler } from '../../numerics/special/mittag-leffler';
import { study } from './definition';
import { solve } from './solver';

const { PI, cos, exp, sin, sqrt } = Math;
const own = (set) => run({ study, solve }, { example: 'custom', set });
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);
const pulse = (x) => exp(-(((x - 0.5) / 0.05) ** 2));

test('one mode relaxes by the Mittag-Leffler function, for any orders, length and ends', () => {
  const scenes = fc.record({
    alpha: between(0.05, 2),
    beta: between(0.25, 2),
    kappa: between(0.01, 10),
    length: between(0.5, 5),
    probeT: between(0, 1),
    boundary: fc.constantFrom('dirichlet', 'neumann'),
  });
  const holds = fc.property(scenes, (set) => {
    const { alpha, beta, kappa, length, probeT, boundary } = set;
    const shape = boundary === 'dirichlet' ? sin : cos;
    const { probe } = own({ ...set, initial: `${shape.name}(3*pi*x/length)`, probeX: 0.1 * length }).metrics;
    const relaxed = mittagLeffler(alpha, 1)(-kappa * ((3 * PI) / length) ** beta * probeT ** alpha);
    expect(probe).toBeCloseTo(relaxed * shape(0.3 * PI), 11);
  });
  fc.assert(holds, { seed: 1, numRuns: 40 });
});

test.each([1, 3, 60])('is the heat kernel before the ends are felt, at length %d', (length) => {
  const square = 0.05 ** 2 + 4e-3;
  const { probe } = own({ alpha: 1, length, modes: 4096, probeX: 0.55, probeT: 1e-3 }).metrics;
  expect(probe).toBeCloseTo((0.05 / sqrt(square)) * exp(-(0.05 ** 2) / square), 10);
});

test('is d’Alembert’s wave at order two, also beyond the final time', () => {
  expect(own({ alpha: 2, probeX: 0.82, probeT: 0.3 }).metrics.probe).toBeCloseTo(pulse(0.52) / 2, 11);
});

test('starts from the initial value', () => {
  expect(own({ probeX: 0.43, probeT: 0 }).metrics.probe).toBeCloseTo(pulse(0.43), 12);
});

test('expands data that do not fit the ends', () => {
  const terms = [1, 3, 5, 7, 9].map((n) => (4 / (n * PI)) * sin(0.3 * n * PI) * exp(-0.05 * (n * PI) ** 2));
  const { probe } = own({ alpha: 1, initial: '1', probeX: 0.3, probeT: 0.05 }).metrics;
  expect(probe).toBeCloseTo(
    terms.reduce((total, term) => total + term),
    12,
  );
});

test('reflecting ends keep all that a source supplies', () => {
  const set = { boundary: 'neumann', alpha: 1.4, length: 2, initial: '3', source: '2', probeT: 0.7 };
  expect(own(set).metrics.probe).toBeCloseTo(3 + (2 * 0.7 ** 1.4) / gamma(2.4), 12);
});

test('reflecting ends conserve mass on every level of the surface', () => {
  const [{ x, y, values }] = own({ boundary: 'neumann', beta: 1.2 }).figures();
  const width = x.values.length;
  y.values.forEach((_, level) => {
    const row = values.subarray(level * width, (level + 1) * width);
    const mass = (row.reduce((total, value) => total + value) - (row[0] + row.at(-1)) / 2) / (width - 1);
    expect(mass).toBeCloseTo(0.05 * sqrt(PI), 10);
  });
});

test.each([0.6, 1, 2])('the surface starts from nearly the whole pulse at order %d', (alpha) => {
  const [{ x, y, values }] = own({ alpha }).figures();
  expect(Math.max(...values.subarray(0, x.values.length))).toBeGreaterThan(0.9);
  expect(y.values.at(-1)).toBe(0.1);
});

test('the surface of a small order spans seven decades of time', () => {
  const [{ y }] = own({ alpha: 0.05 }).figures();
  expect(Math.log10(y.values.at(-1) / y.values[0])).toBeCloseTo(7, 10);
});

test('the default probe stays inside a short domain', () => {
  expect(own({ length: 0.4 }).values.probeX).toBe(0.2);
});

test('warns when the series is cut short', () => {
  expect(own({ modes: 8, probeT: 0 }).warnings().join()).toMatch(/more modes/);
  expect(own({}).warnings()).toEqual([]);
});
