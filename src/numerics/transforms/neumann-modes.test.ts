import { expect, test } from 'vitest';
import { uniformGrid } from '../grid';
import { addScaled, difference, largestModulus } from '../vector';
import { cosineSynthesis2d, groupModes, groupSampler, neumannEigenvalues } from './neumann-modes';
import { cosineCoefficients2d } from './sine-cosine';

const wave = (k, l, x, y) => Math.cos(k * Math.PI * x) * Math.cos(l * Math.PI * y);
const field = (x, y) => 2 + wave(3, 4, x, y) - 3 * wave(5, 0, x, y) + wave(1, 2, x, y);
const table = (intervals, rows) => {
  const nodes = uniformGrid(0, 1, intervals);
  return Float64Array.from([...nodes.slice(0, rows)].flatMap((y) => [...nodes].map((x) => field(x, y))));
};
const coefficients = cosineCoefficients2d(table(6, 7), 7);
const groups = groupModes(neumannEigenvalues(6), [coefficients]);

test('absent modes are dropped, and (3, 4) joins (5, 0)', () => {
  expect(groups.map(({ eigenvalue }) => Math.round(eigenvalue / Math.PI ** 2))).toEqual([0, 5, 25]);
  expect(groups[2].modes.toSorted((a, b) => a - b)).toEqual([5, 31]);
});

test('the groups add up to the function between the nodes', () => {
  const x = Float64Array.of(0.13, 0.7);
  const total = x.map((at) => -field(at, 0.41));
  for (const group of groups) addScaled(total, 1, groupSampler(7, x, 0.41)(group, coefficients));
  expect(largestModulus(total)).toBeLessThan(1e-13);
});

test.each([3, 6, 10])('synthesis gives the function on %i intervals, in one and two dimensions', (intervals) => {
  const square = cosineSynthesis2d(coefficients, 7, intervals);
  const line = cosineSynthesis2d(cosineCoefficients2d(table(6, 1), 7), 7, intervals);
  expect(largestModulus(difference(table(intervals, intervals + 1), square))).toBeLessThan(1e-13);
  expect(largestModulus(difference(table(intervals, 1), line))).toBeLessThan(1e-13);
});
