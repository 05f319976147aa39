import { uniformGrid } from '../../numerics/grid';
import { trapezoidWeights } from '../../numerics/quadrature/panels';
import type { Values } from './parameters';

/** Points (x_s, y) by ascending x, and the weight of each in the misfit. */
export interface Sensors {
  x: Float64Array;
  y: number;
  weights: Float64Array;
}

export function sensorsOf({ sensors, sensorX, sensorY, dim, nx }: Values): Sensors {
  const onLine = dim === '1';
  if (sensors === 'point') return { x: Float64Array.of(sensorX), y: onLine ? 0 : sensorY, weights: Float64Array.of(1) };
  if (sensors === 'boundary' && onLine) return { x: Float64Array.of(0, 1), y: 0, weights: Float64Array.of(1, 1) };
  const x = uniformGrid(0, 1, nx);
  return { x, y: onLine ? 0 : 1, weights: trapezoidWeights(x) };
}
