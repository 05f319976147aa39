/** Metrics of a solution u(x, t) that can be evaluated anywhere, as that of a spectral method can. */
import { moduli } from '../../numerics/complex';
import { uniformGrid } from '../../numerics/grid';
import { trapezoidWeights } from '../../numerics/quadrature/panels';
import { difference, largestModulus, weightedNorm } from '../../numerics/vector';

/** Errors are measured on a uniform grid with this many intervals each way, over the closed domain. */
const INTERVALS = 100;

/** Real values, or complex ones with `im`. */
export interface Samples {
  re: Float64Array;
  im?: Float64Array;
}

/** Values on a tensor grid, indexed [t][x]. */
export type Sampler = (x: Float64Array, t: Float64Array) => Samples;

export interface SpaceTime {
  x: Float64Array;
  t: Float64Array;
  solution: Sampler;
  exact?: Sampler;
  /** Computed minus exact, where there is an exact solution. */
  error?: Sampler;
}

export function spaceTime([start, end]: [number, number], T: number, solution: Sampler, exact?: Sampler): SpaceTime {
  const error: Sampler | undefined = exact && ((x, t) => subtract(solution(x, t), exact(x, t)));
  return { x: uniformGrid(start, end, INTERVALS), t: uniformGrid(0, T, INTERVALS), solution, exact, error };
}

function subtract(a: Samples, b: Samples): Samples {
  return { re: difference(a.re, b.re), im: a.im && b.im && difference(a.im, b.im) };
}

/** The largest error over the domain, and the L2 error at the final time. Neither without an exact solution. */
export function spaceTimeErrors({ x, t, error }: SpaceTime): { errorMax?: number; errorL2?: number } {
  if (!error) return {};
  const { re, im } = error(x, t);
  const sizes = im ? moduli({ re, im }) : re;
  return { errorMax: largestModulus(sizes), errorL2: weightedNorm(sizes.subarray(-x.length), trapezoidWeights(x)) };
}
