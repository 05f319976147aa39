import { expect, test } from 'vitest';
import { spaceTime, spaceTimeErrors } from './space-time';
import { errorFigures, profilesFigure } from './space-time-figures';

const on = (f, x, t) => Float64Array.from([...t].flatMap((time) => [...x].map((place) => f(place, time))));
const sampler = (re, im) => (x, t) => ({ re: on(re, x, t), im: im && on(im, x, t) });
const zero = () => 0;

test('takes the largest error over all times, and the L2 error at the last', () => {
  const computed = sampler(
    (_, t) => 3 * (3 - t),
    (_, t) => 4 * (3 - t),
  );
  const { errorMax, errorL2 } = spaceTimeErrors(spaceTime([-1, 3], 2, computed, sampler(zero, zero)));
  expect(errorMax).toBeCloseTo(15, 12);
  expect(errorL2).toBeCloseTo(10, 12);
});

test('has profiles but no errors without an exact solution', () => {
  const result = spaceTime(
    [0, 1],
    2,
    sampler((x, t) => x * t),
  );
  expect(spaceTimeErrors(result)).toEqual({});
  expect(errorFigures(result)).toEqual([]);
  expect(profilesFigure(result, 1.5).series.map(({ y }) => y.at(-1))).toEqual([0, 0.75, 1.5]);
});
