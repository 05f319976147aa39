import { expect, test } from 'vitest';
import { run } from '../../engine/run';
import { study } from './definition';
import { solve } from './solver';

const solved = (set, example = 'ex1') => run({ study, solve }, { example, set });
const figure = (set, id, example?) =>
  solved(set, example)
    .figures()
    .find((candidate) => candidate.id === id);

test.each([
  ['exp·erfc overflows', 0.5, -27, 0.02088160799042094],
  ['exp·erfc overflows further', 0.5, -30, 0.018795888861416754],
  ['two algorithms meet', 0.125, -1, 0.48195208153504837],
  ['a truncated series gives −203.8', 0.6, -5, 0.09511784643875462],
])('is right where %s', (_, alpha, zRe, value) => {
  expect(solved({ alpha, zRe }).metrics.probeRe / value).toBeCloseTo(1, 12);
});

test('is the complex exponential at order one', () => {
  const { probeRe, probeIm } = solved({ alpha: 1, zRe: 0, zIm: 1 }).metrics;
  expect(probeRe).toBeCloseTo(Math.cos(1), 14);
  expect(probeIm).toBeCloseTo(Math.sin(1), 14);
});

test('says when the value overflows', () => {
  const result = solved({ alpha: 0.1, zRe: 20 });
  expect(result.metrics.probeRe).toBeUndefined();
  expect(result.warnings().join()).toMatch(/too large/);
});

test('marks the zeros of the cosine at order two, and none in relaxation', () => {
  const zeros = (alpha) => figure({ alpha }, 'curve').series.find(({ label }) => label === 'Zeros');
  expect(zeros(2).x).toHaveLength(5);
  zeros(2).x.forEach((t, k) => expect(t).toBeCloseTo((k + 0.5) * Math.PI, 10));
  expect(zeros(0.9)).toBeUndefined();
});

test.each(['ex1', 'ex2', 'ex3'])('the dashed curves meet the function at its ends in %s', (example) => {
  const [curve, , start, tail] = figure({}, 'tail', example).series;
  expect(start.y[0] / curve.y[0]).toBeCloseTo(1, 3);
  expect(tail.y.at(-1) / curve.y.at(-1)).toBeCloseTo(1, 1);
});

test('maps the modulus and phase of the exponential on both sides of the real axis', () => {
  const [modulus, phase] = ['modulus', 'phase'].map((id) => figure({ alpha: 1 }, id));
  const nodes = modulus.x.values;
  for (const [column, row] of [
    [60, 45],
    [40, 62],
  ]) {
    expect(modulus.values[row * nodes.length + column]).toBeCloseTo(nodes[column] / Math.LN10, 12);
    expect(phase.values[row * nodes.length + column]).toBeCloseTo(nodes[row] / Math.PI, 12);
  }
});
