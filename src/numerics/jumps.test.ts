import { expect, test } from 'vitest';
import { uniformGrid } from './grid';
import { findJumps } from './jumps';

const nodes = uniformGrid(0, 1, 997);
const jumpsOf = (f) => findJumps(f, nodes, nodes.map(f));

test('places the jumps of a sloping function', () => {
  const jumps = jumpsOf((x) => Math.sin(3 * x) + (x > 0.2 && x < Math.SQRT1_2 ? 0.5 : 0));
  expect(jumps).toEqual([expect.closeTo(0.2, 13), expect.closeTo(Math.SQRT1_2, 13)]);
});

test('finds none in a wave, a kink or a constant', () => {
  for (const f of [(x) => Math.sin(200 * x), (x) => Math.abs(x - 0.3), () => 2]) expect(jumpsOf(f)).toEqual([]);
});
