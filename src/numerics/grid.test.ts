import { expect, it } from 'vitest';
import { gradedGrid, logarithmicGrid, midpointGrid, periodicGrid, timeGrid, uniformGrid } from './grid';

it('places the nodes', () => {
  expect([...periodicGrid(-1, 1, 4)]).toEqual([-1, -0.5, 0, 0.5]);
  expect([...midpointGrid(1, 3, 2)]).toEqual([1.5, 2.5]);
  expect([...gradedGrid(1, 5, 2, 2)]).toEqual([1, 2, 5]);
  expect(logarithmicGrid(1e-3, 10, 4)[1]).toBeCloseTo(0.01, 15);
});

it('hits the ends and the middle exactly', () => {
  for (let n = 2; n < 200; n += 2) {
    expect(uniformGrid(0, Math.PI, n)[n / 2]).toBe(Math.PI / 2);
    const grids = [
      uniformGrid(-0.1, 0.7, n),
      timeGrid(0.7, n),
      logarithmicGrid(0.1, 0.7, n),
      gradedGrid(-0.1, 0.7, n, 3),
    ];
    expect(grids.map((grid) => grid[n])).toEqual([0.7, 0.7, 0.7, 0.7]);
  }
  expect(timeGrid(3, 10)[1]).toBe(0.3);
});
