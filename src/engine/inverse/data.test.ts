import { expect, test } from 'vitest';
import { uniformGrid } from '../../numerics/grid';
import { Random } from '../../numerics/random';
import { difference, weightedNorm } from '../../numerics/vector';
import { observe } from './data';
import { relativeNoise } from './noise';

const nodes = uniformGrid(0, 1, 20);
const weights = new Float64Array(21).fill(1 / 21);
const clean = nodes.map((x) => 1 + x);
const tableOf = (x, f) => Array.from(x, (at, i) => `${at},${f(at, i)}`).join('\n');

function observed(values, changes = {}) {
  const warnings = [];
  const context = { stage: (_, __, compute) => compute(), warn: (message) => warnings.push(message) };
  const source = { nodes, weights, columns: ['x', 'g'], simulate: () => clean, noise: relativeNoise(), ...changes };
  return { ...observe({ noise: 0.1, seed: 1, delta: 0, measurements: '', ...values }, context, source), warnings };
}

test('δ is the norm of the noise drawn, the bound, or as typed', () => {
  const { noisy, delta } = observed({});
  expect(delta).toBe(weightedNorm(difference(noisy, clean), weights));
  expect(observed({}, { deltaIsBound: true }).delta).toBe(0.1 * weightedNorm(clean, weights));
  expect(observed({ delta: 3 }).delta).toBe(3);
});

test('noise in a known input moves the data, but not δ', () => {
  const [plain, shifted] = [observed({}), observed({}, { inputNoise: (level) => nodes.map(() => level) })];
  expect(shifted.delta).toBe(plain.delta);
  expect(shifted.noisy[4]).toBe(plain.noisy[4] - 0.1);
});

test('only simulated data are an inverse crime', () => {
  expect(observed({}, { inverseCrime: true }).warnings.join()).toMatch(/Inverse crime/);
  expect(observed({ measurements: '0,1\n1,2', delta: 1 }, { inverseCrime: true }).warnings).toEqual([]);
});

test('a short table is refused with both ranges, unless the study says what lies beyond', () => {
  const values = { measurements: tableOf(uniformGrid(0.25, 0.75, 10), (x) => x), delta: 1 };
  expect(() => observed(values)).toThrow('covers x from 0.25 to 0.75, but the data are needed from 0 to 1');
  const [held, zero] = ['hold', 'zero'].map((beyond) => observed(values, { beyond }));
  expect([held.noisy[0], zero.noisy[0], zero.noisy[5]]).toEqual([0.25, 0, 0.25]);
  expect(held.warnings.join()).toMatch(/end values are held/);
  expect(() => observed({ measurements: '2,1\n3,1' }, { beyond: 'hold' })).toThrow('from 2 to 3');
});

test('a table that falls a little short is held at its ends, with both ranges in a warning', () => {
  const { noisy, warnings } = observed({ measurements: '0.1,1\n0.9,2', delta: 1 });
  expect([noisy[0], noisy.at(-1)]).toEqual([1, 2]);
  expect(warnings.join()).toMatch(/from 0.1 to 0.9, but the data are needed from 0 to 1/);
});

test('δ is estimated from uneven points, and the warning says how', () => {
  const random = new Random(3);
  const measurements = tableOf(random.uniforms(2000).sort(), (x) => Math.sin(15 * x) + 0.01 * random.normal());
  const { delta, warnings } = observed({ measurements });
  expect(Math.abs(delta / 0.01 - 1)).toBeLessThan(0.1);
  expect(warnings.join()).toMatch(/estimated as 0\.0\d+ from the table’s differences/);
  expect(observed({ measurements: '0,1\n1,2' }).warnings.join()).toMatch(/too few rows/);
});
