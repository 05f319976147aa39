import { expect, test } from 'vitest';
import { uniformGrid } from '../grid';
import { difference, largestModulus } from '../vector';
import { cosineCoefficients2d, cosineSynthesis2d } from './cosine-rows';
import { groupModes, LineSum, neumannEigenvalues } from './neumann-modes';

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

test('the groups add up to the function between the nodes, times their history', () => {
  const x = Float64Array.of(0.13, 0.7);
  const sum = new LineSum(coefficients, 7, { x, y: 0.41 }, 2);
  for (const group of groups) sum.add(group, Float64Array.of(1, -2));
  const expected = [...x].flatMap((at) => [field(at, 0.41), -2 * field(at, 0.41)]);
  expect(largestModulus(difference(sum.total().data, expected))).toBeLessThan(1e-13);
});

test('a long series is added in parts, of which none is lost or counted twice', () => {
  const sum = new LineSum(new Float64Array(300).fill(1), 300, { x: Float64Array.of(0), y: 0 }, 1);
  for (let mode = 0; mode < 300; mode++) sum.add({ modes: [mode] }, Float64Array.of(1));
  expect([sum.total().data[0], sum.total().data[0]]).toEqual([300, 300]);
});

test.each([3, 6, 10, 50])('synthesis gives the function on %i intervals, in one and two dimensions', (intervals) => {
  const square = cosineSynthesis2d(coefficients, 7, intervals);
  const line = cosineSynthesis2d(cosineCoefficients2d(table(6, 1), 7), 7, intervals);
  expect(largestModulus(difference(table(intervals, intervals + 1), square))).toBeLessThan(1e-13);
  expect(largestModulus(difference(table(intervals, 1), line))).toBeLessThan(1e-13);
});
