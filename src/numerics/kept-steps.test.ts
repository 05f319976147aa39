import { expect, test } from 'vitest';
import { keptSteps } from './kept-steps';

test('keeps every level of a short run', () => {
  expect([...keptSteps(3, 50)]).toEqual([0, 1, 2, 3]);
});

test('spreads the levels of a long run from its start to its end', () => {
  expect([...keptSteps(1000, 3)]).toEqual([0, 333, 667, 1000]);
});
